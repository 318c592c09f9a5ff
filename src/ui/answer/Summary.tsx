import type { ReactNode } from "react";
import type { ShownCharacter, ShownList, ShownModule } from "../../views/shown.ts";
import { GroupTitle } from "../common/Label.tsx";
import { grouped } from "../common/Numeral.tsx";
import { Amount, Formula } from "./Formula.tsx";

/** A longer number is given by its length. The grid, and any export, has it in full. */
const LONGEST_NUMBER = 200;

/** Whether the irreducibles that do not occur are shown, and the way to change that. */
export interface Missing {
  readonly shown: boolean;
  readonly show: (shown: boolean) => void;
}

function isLong(text: string): boolean {
  return text.length > LONGEST_NUMBER && /^\d+$/.test(text);
}

function Size({ text }: { text: string }): ReactNode {
  return isLong(text) ? `a number of ${grouped(text.length)} digits` : <Amount text={text} />;
}

function counted(count: number, thing: string): string {
  return `${grouped(count)} ${thing}${count === 1 ? "" : "s"}`;
}

function isIrreducible({ column, nature, largest }: ShownCharacter): boolean {
  return column.labels.ends.length === 1 && nature === "character" && !largest;
}

/** The words before and after the group's name. */
function occurring(shown: ShownCharacter): [before: string, after: string] {
  const [count, { irreducibles }] = [shown.column.labels.ends.length, shown];
  const occur = count === 1 ? " occurs." : " occur.";
  if (isIrreducible(shown)) return ["It is an irreducible character", "."];
  if (count === 0) return ["No irreducible", " occurs."];
  if (irreducibles === undefined || !shown.listable) return [counted(count, "irreducible"), occur];
  if (String(count) === irreducibles) return ["Every irreducible", " occurs."];
  return [`${grouped(count)} of the ${grouped(irreducibles)} irreducibles`, occur];
}

/** Whether some irreducibles do not occur, and there are few enough to list. */
export function hasMissing({ listable, column, irreducibles }: ShownCharacter): boolean {
  return listable && String(column.labels.ends.length) !== irreducibles;
}

export function CharacterSummary({ shown, missing }: { shown: ShownCharacter; missing: Missing }): ReactNode {
  const { rows, dimension, largest, equation } = shown;
  const [before, after] = occurring(shown);
  return (
    <div className="summary">
      <p data-testid="summary">
        {before} of{" "}
        {rows.group === undefined ? (
          <i>
            S<sub>n</sub>
          </i>
        ) : (
          <GroupTitle name={rows.group} />
        )}
        {after}{" "}
        {shown.absent && (
          <>
            Only <Formula text={new Intl.ListFormat("en-GB").format(shown.absent)} />{" "}
            {shown.absent.length > 1 ? "are" : "is"} missing.{" "}
          </>
        )}
        {hasMissing(shown) && (missing.shown || !isIrreducible(shown)) && (
          <button type="button" className="quiet" onClick={() => missing.show(!missing.shown)}>
            {missing.shown ? "Show those that occur" : "Show the missing"}
          </button>
        )}
      </p>
      <p>
        <span data-testid="dimension">
          {isLong(dimension) ? "Its dimension is" : "It has dimension"} <Size text={dimension} />.
        </span>{" "}
        {largest && equation.more !== undefined && (
          <span data-testid="largest">
            The largest multiplicity is <Size text={largest.multiplicity} />, of <Formula text={largest.name} />
            {largest.others > 0 && ` and ${counted(largest.others, "other")}`}.
          </span>
        )}
      </p>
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

/** `listed` is whether the grid of the terms is shown. */
export function ModuleSummary({ shown, listed }: { shown: ShownModule; listed: Missing }): ReactNode {
  const { group, dimension, column, equation } = shown;
  const count = column.labels.ends.length;
  return (
    <p className="summary" data-testid="summary">
      {count === 0 ? "No irreducible module" : counted(count, "irreducible module")} of <Formula text={group} />{" "}
      {count > 1 ? "occur" : "occurs"}.{" "}
      <span data-testid="dimension">
        {isLong(dimension) ? "Its dimension is" : "It has dimension"} <Size text={dimension} />.
      </span>{" "}
      {equation.right[0]?.under !== undefined && (
        <button type="button" className="quiet" onClick={() => listed.show(!listed.shown)}>
          {listed.shown ? "Hide" : "Show"} the Dynkin labels
        </button>
      )}
    </p>
  );
}
