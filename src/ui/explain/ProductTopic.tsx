import type { ReactNode } from "react";
import { Field } from "../common/Field.tsx";
import { useJob } from "../jobs/useJob.ts";
import { IDS } from "../shell/focus.ts";
import { change, useView } from "../state/store.ts";
import { Coefficient } from "./Coefficient.tsx";

const EXAMPLE = "[2,1]";

const RULE =
  "By the Littlewood–Richardson rule, it counts the ways to fill the boxes of λ outside μ with ν₁ ones, ν₂ twos and so on. No row may decrease, and each column must increase. Read along the rows from right to left, from the first row on, the twos must never get ahead of the ones, nor the threes of the twos, and so on.";

/** The Littlewood–Richardson tableaux behind a coefficient of s_μ·s_ν. */
export function ProductTopic(): ReactNode {
  const [inner, factor] = [useView("inner"), useView("factor")];
  const read = useJob("quick", "readProduct", {
    inner: inner.trim() ? inner : EXAMPLE,
    factor: factor.trim() ? factor : EXAMPLE,
  });
  return (
    <Coefficient read={read} rule={RULE}>
      <Field
        id={IDS.expression}
        label="First factor, μ"
        value={inner}
        placeholder={EXAMPLE}
        fault={read.fault}
        onCommit={(text) => change({ inner: text })}
      />
      <Field
        label="Second factor, ν"
        value={factor}
        placeholder={EXAMPLE}
        fault={inner === factor ? undefined : read.fault}
        onCommit={(text) => change({ factor: text })}
      />
    </Coefficient>
  );
}
