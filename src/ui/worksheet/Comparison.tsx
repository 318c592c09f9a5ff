import type { ReactNode } from "react";
import type { Compared } from "../../views/compare.ts";
import type { Shown, ShownCharacter, ShownList } from "../../views/shown.ts";
import { AnswerView } from "../answer/AnswerView.tsx";
import { Equation } from "../answer/Equation.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { grouped } from "../common/Numeral.tsx";
import { identify } from "../jobs/identify.ts";
import { useJob } from "../jobs/useJob.ts";
import { useOffer } from "../state/exporting.ts";
import { Columns } from "./Columns.tsx";
import { compareLine } from "./edits.ts";
import { type PosedLine, useLine, type Worked } from "./useLine.ts";

type Sum = ShownCharacter | ShownList;
type Names = readonly [string, string];

function isSum(shown: Shown): shown is Sum {
  return "column" in shown;
}

/** Why two sums have no terms in common, whatever their labels. */
function mismatch(a: Sum, b: Sum): string | undefined {
  if (a.kind !== b.kind) return "They are of different kinds, so they have no terms to compare.";
  if (a.rows.group !== b.rows.group || ("group" in a && "group" in b && a.group !== b.group))
    return "They are in different groups, so they have no terms to compare.";
  if ("letter" in a && "letter" in b && a.letter !== b.letter)
    return "Choose the same basis for both to compare their terms.";
  return undefined;
}

function verdict({ larger, smaller, unordered }: Compared["signs"], [a, b]: Names, sum: Sum): string {
  if (unordered > 0) return "Some coefficients are not rational, so neither is called larger.";
  if (larger + smaller === 0) return "They are equal.";
  const count = `${grouped(larger)} ${larger === 1 ? "term" : "terms"}`;
  if (larger > 0 && smaller > 0)
    return `Neither contains the other: ${a} has more of ${count}, and ${b} of ${grouped(smaller)}.`;
  const [more, less] = larger > 0 ? [a, b] : [b, a];
  if (sum.kind !== "function") return `All of ${less} is contained in ${more}.`;
  return `The difference ${more} − ${less} is ${sum.letter === "s" ? "Schur" : sum.letter}-positive.`;
}

function TermByTerm({ left, right, names }: { left: Sum; right: Sum; names: Names }): ReactNode {
  const pair = { kind: left.rows, left: left.column, right: right.column };
  const job = useJob("rows", "compare", pair, String(identify(left, right)));
  if (!job.output) return <JobNote job={job} />;
  const { counts, signs, difference } = job.output;
  return (
    <>
      <p data-testid="verdict">
        <b>{verdict(signs, names, left)}</b> Terms in both: {grouped(counts.both)}; in {names[0]} alone:{" "}
        {grouped(counts.left)}; in {names[1]} alone: {grouped(counts.right)}.
      </p>
      <Columns
        label="Comparison"
        kind={left.rows}
        names={[...names, "difference"]}
        columns={[left.column, job.output.right, difference]}
      />
    </>
  );
}

/** If `brief`, its terms are listed elsewhere. */
function Side({
  worked: { answers, name },
  number,
  brief,
}: {
  worked: Worked;
  number: number;
  brief: boolean;
}): ReactNode {
  const shown = answers?.at(-1);
  if (!shown) return <p className="aside">Line {number} has no answer yet.</p>;
  return (
    <div>
      <h3 className="aside">Line {number}</h3>
      {brief && isSum(shown) ? (
        <Equation sides={shown.equation} name={name} list={shown.kind === "partitions"} />
      ) : (
        <AnswerView shown={shown} name={name} />
      )}
    </div>
  );
}

/** Two lines' answers side by side, and if they are sums of one kind, their terms. */
export function Comparison({ pair }: { pair: readonly [PosedLine, PosedLine] }): ReactNode {
  const worked = [useLine(pair[0]), useLine(pair[1])];
  const [left, right] = worked.map(({ answers }) => answers?.at(-1));
  const called = (i: number): string =>
    (worked[0].name !== worked[1].name && worked[i].name) || `line ${pair[i].number}`;
  const names: Names = [called(0), called(1)];
  const sums = left && right && isSum(left) && isSum(right) && { left, right };
  const why = sums && mismatch(sums.left, sums.right);
  const lines = pair.flatMap(({ question }) => question ?? []);
  const question = { command: "eval", args: [""], lines, headed: true, compared: names } as const;
  useOffer(sums && !why ? { title: "The comparison", file: "comparison", question } : undefined);
  return (
    <section className="comparison stack" aria-label="Side by side">
      <div className="dialog-title">
        <h2>Side by side</h2>
        <button type="button" onClick={() => compareLine([pair[0].line.id, pair[1].line.id], false)}>
          Close
        </button>
      </div>
      <div className="sides">
        {pair.map(({ line, number }, i) => (
          <Side key={line.id} worked={worked[i]} number={number} brief={!!sums && !why} />
        ))}
      </div>
      {sums && (why ? <p>{why}</p> : <TermByTerm {...sums} names={names} />)}
    </section>
  );
}
