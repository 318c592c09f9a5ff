import type { ReactNode } from "react";
import { LIMITS } from "../../core/limits.ts";
import { Switch } from "../common/Choice.tsx";
import { Dialog } from "../common/Dialog.tsx";
import { Typeset } from "../common/Numeral.tsx";
import { Glossary } from "../common/Reference.tsx";
import { GRID_KEYS } from "../grid/keys.ts";
import { ACTIONS, type Action } from "../shell/actions.ts";
import { prefer, usePreferences } from "../state/preferences.ts";
import { openDialog } from "../state/store.ts";
import { CELL_ACTIONS } from "../table/cell-actions.ts";

const CONVENTIONS = [
  "Rows are characters, from the trivial [n] down to the sign [1ⁿ]. Columns are cycle types, from the identity up to the n‑cycle, each under its class size. “GAP order” lists the rows as GAP does.",
  "[2³,1²] means [2,2,2,1,1]. Type it as either, or as 2^3,1^2. A class may also be typed as cycles, (1,2)(3,4,5).",
  "S[λ] is irreducible, and M[λ] is the permutation character on tabloids. Click rows to multiply them; Alt‑click only moves to a cell. Λ, Sym and ⊗ are the exterior, symmetric and tensor powers of the product χ.",
  "Every number is exact. One shown as 1.23…×10³⁰ is too wide for its cell; move to it to see it whole.",
  `Tables go up to n = ${LIMITS.symmetric.row} for symmetric groups and ${LIMITS.alternating.row} for alternating ones, to order ${LIMITS.cyclic.row} for cyclic groups, and to q = ${LIMITS.generalLinear.row} for GL(2,q).`,
  "All of it runs in this browser, and works offline after one visit. The address holds the whole view.",
];

export function HelpDialog(): ReactNode {
  const shortcuts = usePreferences((state) => state.shortcuts);
  return (
    <Dialog title="Help" wide onClose={() => openDialog(undefined)}>
      <div className="help">
        <section>
          <h3>Conventions</h3>
          {CONVENTIONS.map((text) => (
            <p key={text}>
              <Typeset text={text} />
            </p>
          ))}
        </section>
        <section>
          <h3>In a table</h3>
          <Glossary
            entries={[...GRID_KEYS, ...CELL_ACTIONS.map(({ written, does }): [string, string] => [written, does])]}
          />
          <h3>Anywhere</h3>
          <Switch label="One-key shortcuts" on={shortcuts} onChange={(on) => prefer({ shortcuts: on })} />
          <div className="shortcuts">
            <Glossary
              entries={Object.values<Action>(ACTIONS).flatMap(({ key, does }): [string, string][] =>
                key ? [[key, does]] : [],
              )}
            />
          </div>
        </section>
      </div>
    </Dialog>
  );
}
