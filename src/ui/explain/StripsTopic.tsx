import type { ReactNode } from "react";
import { compactParts, subscript } from "../../language/write/labels.ts";
import { Field } from "../common/Field.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { Shape } from "../common/Label.tsx";
import { Typeset } from "../common/Numeral.tsx";
import { useLastGood } from "../common/useLastGood.ts";
import { useJob } from "../jobs/useJob.ts";
import { lineSubject, useOffer } from "../state/exporting.ts";
import { change, useView } from "../state/store.ts";
import { Diagram } from "./Diagram.tsx";
import { stripFigure } from "./figure.ts";
import { Outdated } from "./Outdated.tsx";
import { ShapeField } from "./ShapeField.tsx";

/** The rule read forwards: the product of a Schur function and a power sum. */
export function StripsTopic(): ReactNode {
  const [shape, boxes] = [useView("shape"), useView("strip")];
  const job = useJob("quick", "addedStrips", { shape, boxes });
  const found = useLastGood(job.output);
  useOffer(job.output && lineSubject("The product", "product", `s[${job.output.shape}] * p[${job.output.k}]`));
  const signOf = (height: number): string => (height % 2 === 0 ? "+" : "−");
  return (
    <>
      <div className="fields">
        <ShapeField fault={job.fault} />
        <Field label="Boxes in the strip" value={boxes} fault={job.fault} onCommit={(strip) => change({ strip })} />
      </div>
      <JobNote job={job} inFields />
      <Outdated jobs={[job]}>
        {found && (
          <>
            <h2 className="reading">
              <Typeset
                text={`s${compactParts(found.shape)} · p${subscript(found.k)} = ${found.strips
                  .map((strip) => `${signOf(strip.height)} s${compactParts(strip.shape)}`)
                  .join(" ")
                  .replace(/^\+ /, "")}`}
              />
            </h2>
            <p className="aside">
              There is one term for each way to add a border strip of {found.k} {found.k === 1 ? "box" : "boxes"}. Its
              sign is − if its height is odd.
            </p>
            <ul className="gallery">
              {found.strips.map(({ shape: larger, height }) => (
                <li key={larger.join()}>
                  <Diagram
                    sketch
                    figure={stripFigure(larger, found.shape, 2 - (height % 2), "•")}
                    title={`Adding a strip makes ${compactParts(larger)}`}
                  />
                  <span>
                    <b>{signOf(height)}</b> <Shape parts={larger} /> <span className="aside">height {height}</span>
                  </span>
                </li>
              ))}
            </ul>
          </>
        )}
      </Outdated>
    </>
  );
}
