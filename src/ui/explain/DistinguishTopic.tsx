import type { ReactNode } from "react";
import { compactParts } from "../../language/write/labels.ts";
import { JobNote } from "../common/JobNote.tsx";
import { Shape } from "../common/Label.tsx";
import { FullNumeral } from "../common/Numeral.tsx";
import { useLastGood } from "../common/useLastGood.ts";
import { useJob } from "../jobs/useJob.ts";
import { explainValue } from "../state/explaining.ts";
import { useOffer } from "../state/exporting.ts";
import { useView } from "../state/store.ts";
import { Diagram } from "./Diagram.tsx";
import { FittedField, useDependent } from "./FittedField.tsx";
import { figureOf } from "./figure.ts";
import { Outdated } from "./Outdated.tsx";
import { ShapeField } from "./ShapeField.tsx";

/** A class on which two irreducible characters differ. */
export function DistinguishTopic(): ReactNode {
  const [shape, other] = [useView("shape"), useDependent("other")];
  const alone = other.text === "" && other.job.output?.fits === false;
  const job = useJob(
    "study",
    "distinction",
    other.text === undefined || alone ? undefined : { shape, other: other.text },
  );
  const found = useLastGood(job.output);
  const question = { command: "distinguish", args: [shape, other.text ?? ""] } as const;
  useOffer(job.output && { title: "The class that tells the shapes apart", file: "class", question });
  return (
    <>
      <div className="fields">
        <ShapeField fault={shape === other.text ? undefined : job.fault} />
        <FittedField label="Other shape" fitted={other} fault={job.fault} />
      </div>
      <JobNote job={other.job.output ? job : other.job} inFields />
      {alone && <p>No other shape has this size, so there is nothing to tell it from.</p>}
      <Outdated jobs={[other.job, job]}>
        {found && !alone && (
          <>
            <h2 className="reading">
              They differ on the class <Shape parts={found.cycleType} />
            </h2>
            <p className="aside prose">
              After Chow and Paulhus, the values at a few classes built from a shape’s principal hooks, numbered here,
              identify its character. So another character must differ on one of them, and no search through the classes
              is needed.
            </p>
            <ul className="gallery">
              {found.shapes.map((parts, i) => (
                <li key={parts.join()}>
                  <Diagram
                    figure={figureOf(parts, (row, column) => ({
                      piece: Math.min(row, column) + 1,
                      text: String(Math.min(row, column) + 1),
                    }))}
                    title={`The principal hooks of ${compactParts(parts)}`}
                    box={26}
                  />
                  <span>
                    S<Shape parts={parts} /> there is{" "}
                    <b>
                      <FullNumeral text={found.values[i]} />
                    </b>
                  </span>
                  <button
                    type="button"
                    onClick={() => explainValue("irreducible", `[${parts}]`, `[${found.cycleType}]`)}
                  >
                    Show why
                  </button>
                </li>
              ))}
            </ul>
          </>
        )}
      </Outdated>
    </>
  );
}
