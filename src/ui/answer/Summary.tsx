import type { ReactNode } from "react";
import type { ShownCharacter, ShownList } from "../../worker/jobs/shown.ts";
import { GroupTitle } from "../common/Label.tsx";
import { FullNumeral, grouped } from "../common/Numeral.tsx";
import { Formula } from "./Formula.tsx";

/** A longer number is given by its length. The grid, and any export, has it in full. */
const LONGEST_NUMBER = 200;

/** Whether the irreducibles that do not occur are shown, and the way to change that. */
export interface Missing {
  readonly shown: boolean;
  readonly show: (shown: boolean) => void;
}

function Size({ text }: { text: string }): ReactNode {
  const long = text.length > LONGEST_NUMBER && /^\d+$/.test(text);
  return long ? `a number of ${grouped(text.length)} digits` : <FullNumeral text={text} />;
}

function counted(count: number, thing: string): string {
  return `${grouped(count)} ${thing}${count === 1 ? "" : "s"}`;
}

function occurring({ column, irreducibles, largest, nature }: ShownCharacter): string {
  const count = column.labels.ends.length;
  if (count === 1 && nature === "character" && !largest) return "It is irreducible.";
  if (count === 0) return "No irreducible occurs.";
  const occur = count === 1 ? "occurs" : "occur";
  if (irreducibles === undefined) return `${counted(count, "irreducible")} ${occur}.`;
  if (String(count) === irreducibles) return "Every irreducible occurs.";
  return `${grouped(count)} of the ${grouped(irreducibles)} irreducibles ${occur}.`;
}

/** Whether some irreducibles do not occur, and there are few enough to list. */
export function hasMissing({ listable, column, irreducibles }: ShownCharacter): boolean {
  return listable && String(column.labels.ends.length) !== irreducibles;
}

export function CharacterSummary({ shown, missing }: { shown: ShownCharacter; missing: Missing }): ReactNode {
  const { rows, dimension, largest, equation, column, nature } = shown;
  const irreducible = column.labels.ends.length === 1 && nature === "character" && !largest;
  return (
    <div className="summary">
      <p data-testid="dimension">
        In{" "}
        {rows.group === undefined ? (
          <i>
            S<sub>n</sub>
          </i>
        ) : (
          <GroupTitle name={rows.group} />
        )}
        , of dimension <Size text={dimension} />.
      </p>{" "}
      <p data-testid="summary">
        {occurring(shown)}{" "}
        {hasMissing(shown) && (missing.shown || !irreducible) && (
          <button type="button" className="quiet" onClick={() => missing.show(!missing.shown)}>
            {missing.shown ? "Show those that occur" : "Show the missing"}
          </button>
        )}
      </p>{" "}
      {largest && equation.more !== undefined && (
        <p data-testid="largest">
          The largest multiplicity is <Size text={largest.multiplicity} />, of <Formula text={largest.name} />
          {largest.others > 0 && ` and ${counted(largest.others, "other")}`}.
        </p>
      )}
    </div>
  );
}

export function ListSummary({ shown }: { shown: ShownList }): ReactNode {
  const { kind, rows, column, equation } = shown;
  if (equation.more === undefined && rows.group === undefined) return null;
  return (
    <p className="summary" data-testid="summary">
      {counted(column.labels.ends.length, kind === "partitions" ? "partition" : "term")}
      {rows.group !== undefined && (
        <>
          , in <GroupTitle name={rows.group} />
        </>
      )}
      .
    </p>
  );
}
