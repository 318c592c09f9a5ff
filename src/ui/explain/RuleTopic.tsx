import type { ReactNode } from "react";
import { multiplicities, size, sorted } from "../../core/partitions/partition.ts";
import { typedLabel } from "../../language/write/labels.ts";
import type { FilledShape } from "../../views/explain.ts";
import { Choice, TABLE_KINDS } from "../common/Choice.tsx";
import { HeavyGate } from "../common/Heavy.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { Shape } from "../common/Label.tsx";
import { FullNumeral, grouped } from "../common/Numeral.tsx";
import { useLastGood } from "../common/useLastGood.ts";
import { useJob } from "../jobs/useJob.ts";
import { useOffer } from "../state/exporting.ts";
import { change, useView } from "../state/store.ts";
import { FittedField, useDependent } from "./FittedField.tsx";
import { Outdated } from "./Outdated.tsx";
import { Recursion } from "./Recursion.tsx";
import { ShapeField } from "./ShapeField.tsx";
import { Tableaux } from "./Tableaux.tsx";

/** Past this many boxes the working may take seconds, so a link asks first. */
export const HEAVY_BOXES = 60;
/** A longer content is reordered a run of equal parts at a time. */
const MOST_PIECES_SHOWN = 12;

function setContent(content: readonly number[]): void {
  change({ content: `(${typedLabel(`[${content}]`).slice(1, -1)})` });
}

/** The content, with a button between each two neighbours that swaps them. */
function Order({ content }: { content: readonly number[] }): ReactNode {
  const runs =
    content.length <= MOST_PIECES_SHOWN ? content.map((part): [number, number] => [part, 1]) : multiplicities(content);
  const swap = (i: number): void =>
    setContent(
      runs
        .with(i - 1, runs[i])
        .with(i, runs[i - 1])
        .flatMap(([part, count]) => new Array<number>(count).fill(part)),
    );
  if (runs.length < 2) return null;
  return (
    <div className="controls order">
      <span className="aside">Reorder; the value stays:</span>
      {runs.map(([part, count], i) => (
        <span key={i}>
          {i > 0 && (
            <button type="button" aria-label={`Swap ${runs[i - 1][0]} and ${part}`} onClick={() => swap(i)}>
              ⇄
            </button>
          )}
          <b>
            {part}
            {count > 1 && <sup>{count}</sup>}
          </b>
        </span>
      ))}
      <button type="button" className="quiet" onClick={() => setContent(content.toReversed())}>
        Reverse
      </button>
    </div>
  );
}

/** What the numbers in the boxes are. */
function numbering({ kind, content }: FilledShape): string {
  const piece = kind === "strips" ? "strip" : "cycle";
  const sizes = content
    .slice(0, 3)
    .map((part, i) => `${piece} ${i + 1} has ${part}${i > 0 ? "" : part === 1 ? " box" : " boxes"}`);
  const listed = content.length === 0 ? "" : `: ${sizes.join(", ")}${content.length > 3 ? ", and so on" : ""}`;
  const sum = kind === "strips" ? "the sum of the signs of these tableaux" : "the number of ways";
  return `The number in a box says which ${piece} it belongs to, in the order of the content${listed}. The value is ${sum}.`;
}

function Working({ filling }: { filling: FilledShape }): ReactNode {
  const job = useJob("study", "totals", filling);
  const totals = job.output;
  const strips = filling.kind === "strips";
  const key = JSON.stringify(filling);
  return (
    <>
      <h2 className="reading" data-testid="total">
        {strips ? "S" : "M"}
        <Shape parts={filling.shape} /> at <Shape parts={sorted(filling.content)} /> ={" "}
        {totals ? (
          <b>
            <FullNumeral text={totals.value} />
          </b>
        ) : (
          "…"
        )}
      </h2>
      <Order content={filling.content} />
      <JobNote job={job} />
      {totals && (
        <div className="columns" key={key}>
          <section>
            <h3>{strips ? "The Murnaghan–Nakayama rule" : "The recursion"}</h3>
            <p className="aside">
              {strips
                ? "Remove a border strip (a rim hook: connected boxes on the rim, with no 2 × 2 square) as long as the last part of the content, in every way. Its height is one less than its number of rows, and an odd height makes its sign −. Add up the signed values of the shapes that are left."
                : "Take the last cycle out of each row that has room for it, and add up the values of what is left."}
            </p>
            <Recursion filling={filling} rows={filling.shape} pieces={filling.content.length} />
          </section>
          <section>
            <h3>{strips ? "The border-strip tableaux" : "The ways to deal the cycles into the rows"}</h3>
            <p className="aside">{numbering(filling)}</p>
            <p className="numeral" data-testid="count">
              <b>{grouped(totals.count)}</b> in all
              {strips && `: ${grouped(totals.positive)} with sign + and ${grouped(totals.negative)} with sign −`}.
            </p>
            <Tableaux filling={filling} />
          </section>
        </div>
      )}
    </>
  );
}

/** Why a value is what it is. */
export function RuleTopic(): ReactNode {
  const [shape, content, table] = [useView("shape"), useDependent("content"), useView("rule")];
  const job = useJob(
    "quick",
    "readFilling",
    content.text === undefined ? undefined : { shape, content: content.text, table },
  );
  const filling = useLastGood(job.output);
  const question = { command: "explain", args: [shape, content.text ?? ""], kind: table } as const;
  useOffer(job.output && { title: "The working of the rule", file: "working", question });
  return (
    <>
      <div className="fields">
        <ShapeField fault={job.fault} />
        <FittedField
          label="Content (cycle lengths, in any order)"
          fitted={content}
          fault={shape === content.text ? undefined : job.fault}
        />
        <Choice label="Character" value={table} options={TABLE_KINDS} onChange={(rule) => change({ rule })} />
      </div>
      <JobNote job={content.job.output ? job : content.job} inFields />
      <Outdated jobs={[content.job, job]}>
        {filling && (
          <HeavyGate heavy={size(filling.shape) > HEAVY_BOXES} cost={`a shape of ${size(filling.shape)} boxes`}>
            <Working filling={filling} />
          </HeavyGate>
        )}
      </Outdated>
    </>
  );
}
