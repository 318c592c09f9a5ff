import type { ReactNode } from "react";
import type { Fault } from "../../worker/protocol.ts";
import { Field } from "../common/Field.tsx";
import { IDS } from "../shell/focus.ts";
import { change, useView } from "../state/store.ts";

/** The shape that every topic is about. */
export function ShapeField({ fault }: { fault: Fault | undefined }): ReactNode {
  return (
    <Field
      id={IDS.expression}
      label="Shape"
      value={useView("shape")}
      fault={fault}
      onCommit={(shape) => change({ shape })}
    />
  );
}
