import type { ReactNode } from "react";
import { Field } from "../common/Field.tsx";
import { useJob } from "../jobs/useJob.ts";
import { IDS } from "../shell/focus.ts";
import { change, useView } from "../state/store.ts";
import { Coefficient } from "./Coefficient.tsx";

const EXAMPLE = "[3,2,1]";

const RULE =
  "By Hamaker and Rhoades’s rule, it sums the signs of the monotonic tilings of λ by ribbons (border strips) of these sizes, in any order. A ribbon’s number is in its tail, the first box of its last row. Each tail lies to the right of the one before and in no later row, and the ribbons so far always form a partition. An odd total height makes the sign −.";

/** The monotonic ribbon tilings behind a coefficient of a path power sum. */
export function PathsTopic(): ReactNode {
  const paths = useView("paths");
  const read = useJob("quick", "readPaths", { paths: paths.trim() ? paths : EXAMPLE });
  return (
    <Coefficient read={read} rule={RULE}>
      <Field
        id={IDS.expression}
        label="Sizes of the paths"
        value={paths}
        placeholder={EXAMPLE}
        fault={read.fault}
        onCommit={(text) => change({ paths: text })}
      />
    </Coefficient>
  );
}
