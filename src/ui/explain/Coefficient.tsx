import { type ReactNode, useState } from "react";
import { size } from "../../core/partitions/partition.ts";
import { compactParts, typedLabel } from "../../language/write/labels.ts";
import type { Chained } from "../../views/explain.ts";
import type { Expanded, ExplainedTerm } from "../../views/explain-terms.ts";
import { HeavyGate } from "../common/Heavy.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { Shape } from "../common/Label.tsx";
import { FullNumeral, grouped, Typeset } from "../common/Numeral.tsx";
import { useLastGood } from "../common/useLastGood.ts";
import { type Job, useJob } from "../jobs/useJob.ts";
import { lineSubject, useOffer } from "../state/exporting.ts";
import { change, useView } from "../state/store.ts";
import { sendToSheet } from "../state/to-sheet.ts";
import { FittedField, useFitted } from "./FittedField.tsx";
import { Outdated } from "./Outdated.tsx";
import { HEAVY_BOXES } from "./RuleTopic.tsx";
import { Tableaux } from "./Tableaux.tsx";

function nameOf({ kind, inner, content }: Expanded): string {
  return kind === "lr" ? `s${compactParts(inner)} · s${compactParts(content)}` : `path${compactParts(content)}`;
}

/** The function as a line of the language. */
function lineOf({ kind, inner, content }: Expanded): string {
  return kind === "lr" ? `s[${inner}] * s[${content}]` : `path[${content}]`;
}

function coefficientLine(of: Chained): string {
  const { kind, shape, inner, content } = of;
  return kind === "lr" ? `lr([${shape}], [${inner}], [${content}])` : `coefficient(${lineOf(of)}, s[${shape}])`;
}

/** A longer expansion opens with this many terms. */
const FIRST_TERMS = 30;

/** The expansion. A click on a term chooses it. */
function Terms({ of, terms, chosen }: { of: Expanded; terms?: readonly ExplainedTerm[]; chosen?: Chained }): ReactNode {
  const [whole, setWhole] = useState(false);
  if (!terms)
    return (
      <p className="aside" data-testid="terms">
        The terms of <Typeset text={nameOf(of)} /> are not listed here, since its degree is high.{" "}
        <button type="button" className="quiet" onClick={() => sendToSheet(lineOf(of))}>
          Expand it in the worksheet
        </button>
      </p>
    );
  const cut = !whole && terms.length > FIRST_TERMS;
  return (
    <p className="terms" data-testid="terms">
      <span>
        <Typeset text={`${nameOf(of)} =`} />
      </span>
      {(cut ? terms.slice(0, FIRST_TERMS) : terms).map(({ shape, coefficient }, i) => (
        <span key={shape.join()}>
          {coefficient[0] === "-" ? "− " : i > 0 && "+ "}
          <button
            type="button"
            className="printed"
            aria-pressed={shape.join() === chosen?.shape.join()}
            onClick={() => change({ shape: typedLabel(`[${shape}]`) })}
          >
            {coefficient.replace(/^-/, "").replace(/^1$/, "")}s<Shape parts={shape} />
          </button>
        </span>
      ))}
      {cut && (
        <span>
          + ⋯{" "}
          <span className="aside">
            {FIRST_TERMS} of {terms.length} terms.
          </span>
        </span>
      )}
      {terms.length > FIRST_TERMS && (
        <button type="button" className="all-terms" aria-expanded={whole} onClick={() => setWhole(!whole)}>
          {whole ? "Show fewer" : "Show all"}
        </button>
      )}
    </p>
  );
}

function Counted({ filling, rule }: { filling: Chained; rule: string }): ReactNode {
  const job = useJob("study", "coefficient", filling);
  const found = job.output;
  return (
    <>
      <h2 className="reading" data-testid="total">
        The coefficient of s<Shape parts={filling.shape} /> in <Typeset text={nameOf(filling)} /> is{" "}
        <b>{found ? <FullNumeral text={found.coefficient} /> : "…"}</b>
      </h2>
      <p className="aside prose">
        <Typeset text={rule} />
      </p>
      <JobNote job={job} />
      {found && filling.kind === "tilings" && (
        <p className="numeral" data-testid="count">
          <b>{grouped(found.count)}</b> in all: {grouped(found.positive)} with sign + and {grouped(found.negative)} with
          sign −.{" "}
          {found.symmetries !== "1" && (
            <>
              Each counts <FullNumeral text={found.symmetries} /> times, once for each way to permute the ribbons of
              equal size.
            </>
          )}
        </p>
      )}
      {found && <Tableaux key={JSON.stringify(filling)} filling={filling} />}
    </>
  );
}

interface Props {
  /** The job that reads the fields of the function, which are the children. */
  readonly read: Job<"readProduct" | "readPaths">;
  /** What the pictures count. */
  readonly rule: string;
  readonly children: ReactNode;
}

/** The Schur expansion of a function, and the pictures behind the coefficient of one term. */
export function Coefficient({ read, rule, children }: Props): ReactNode {
  const [of, given] = [useLastGood(read.output), useView("shape")];
  const listing = useJob("study", "schurTerms", of && { of, shape: given });
  const shape = useFitted("shape", listing);
  const job = useJob("quick", "readChained", of && shape.text !== undefined ? { of, shape: shape.text } : undefined);
  const scope = JSON.stringify(of);
  const [found, filling] = [useLastGood(listing.output, scope), useLastGood(job.output, scope)];
  useOffer(read.output && lineSubject("The whole expansion", "expansion", lineOf(read.output)));
  useOffer(job.output && lineSubject("The coefficient", "coefficient", coefficientLine(job.output)));
  return (
    <>
      <div className="fields">
        {children}
        <FittedField label="Shape of the term, λ" fitted={shape} fault={job.fault} />
      </div>
      <JobNote job={[read, listing].find(({ output }) => !output) ?? job} inFields />
      <Outdated jobs={[read, listing]}>
        {of && found && <Terms of={of} terms={found.terms} chosen={filling} />}
      </Outdated>

      <Outdated jobs={[read, listing, job]}>
        {filling && (
          <HeavyGate heavy={size(filling.shape) > HEAVY_BOXES} cost={`a shape of ${size(filling.shape)} boxes`}>
            <Counted filling={filling} rule={rule} />
          </HeavyGate>
        )}
      </Outdated>
    </>
  );
}
