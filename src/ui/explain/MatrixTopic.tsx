import type { ReactNode } from "react";
import { compactParts } from "../../language/write/labels.ts";
import type { MatrixAsked } from "../../views/explain-matrix.ts";
import type { ShownMatrix } from "../../views/shown.ts";
import { unpack } from "../../worker/packed.ts";
import { type Subject, useOffer } from "../state/exporting.ts";
import { Outdated } from "./Outdated.tsx";
import "../answer/answer.css";
import { CopyMenu } from "../answer/CopyMenu.tsx";
import { MatrixView } from "../answer/MatrixView.tsx";
import { Young } from "../answer/Young.tsx";
import { Choice } from "../common/Choice.tsx";
import { HeavyGate } from "../common/Heavy.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { Shape } from "../common/Label.tsx";
import { FullNumeral, Typeset } from "../common/Numeral.tsx";
import { Scrolls } from "../common/Scrolls.tsx";
import { useLastGood } from "../common/useLastGood.ts";
import { useJob } from "../jobs/useJob.ts";
import { explainValue } from "../state/explaining.ts";
import { change, useView } from "../state/store.ts";
import type { View } from "../state/view.ts";
import { FittedField, useDependent } from "./FittedField.tsx";
import { ShapeField } from "./ShapeField.tsx";

/** The largest degree that is set whole with its tableaux, and the most boxes that those may have. */
const [LARGEST_SET, MOST_BOXES_DRAWN] = [21, 12];
/** Past this degree a matrix takes seconds, so a link asks first. */
const HEAVY_DEGREE = 1000;

const FORMS: Record<View["form"], string> = { seminormal: "Seminormal", natural: "Natural", orthogonal: "Orthogonal" };

const AXIAL =
  "Let s = (i, i+1), and let r be the content (column less row) of i+1 in T, less that of i. Then s sends T to (1/r) T + c sT, where sT has i and i+1 exchanged.";

const CONVENTIONS: Record<View["form"], string> = {
  seminormal: `${AXIAL} Here c is 0 if sT is not standard, 1 if it comes after T, and 1 − 1/r² if it comes before.`,
  orthogonal: `${AXIAL} Here c = √(1 − 1/r²), so every matrix is orthogonal.`,
  natural:
    "T stands for its polytabloid in the Specht module. A permutation relabels the boxes of T, and the result is written in the standard polytabloids, so every entry is a whole number.",
};

/** The matrix with the tableau of each row and column at its edge. The diagonal is marked. */
function Bordered({ shown: { basis, entries } }: { shown: ShownMatrix }): ReactNode {
  const tableaux = basis.map((rows, i) => <Young key={i} shape={rows.map((row) => row.length)} entries={rows} />);
  return (
    <Scrolls label="The matrix">
      <table className="bordered">
        <thead>
          <tr>
            <td />
            {tableaux.map((tableau, j) => (
              <th key={j} scope="col">
                {tableau}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {tableaux.map((tableau, i) => (
            <tr key={i}>
              <th scope="row">{tableau}</th>
              {basis.map((_, j) => {
                const entry = unpack(entries, i * basis.length + j);
                return (
                  <td key={j} className={i === j ? "diagonal" : entry === "0" ? "nought" : undefined}>
                    <FullNumeral text={entry} />
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </Scrolls>
  );
}

function matrixSubject({ shape, cycles }: MatrixAsked, form: View["form"]): Subject {
  const question = { command: "eval", args: [`matrix([${shape}], ${cycles}, ${form})`] } as const;
  return { title: "The matrix of the permutation", file: "matrix", question };
}

function Built({ asked }: { asked: MatrixAsked }): ReactNode {
  const { shape, images, cycles, reading, cycleType, degree } = asked;
  const form = useView("form");
  const job = useJob("study", "matrix", { shape, images, form });
  const built = job.output;
  return (
    <>
      <h2 className="reading">
        {cycles === "()" ? "The identity" : cycles} on S<Shape parts={shape} />{" "}
        <span className="aside">in Young’s {form} form</span>
      </h2>
      {reading !== cycles && <p>{reading}.</p>}
      <JobNote job={job} />
      {built && (
        <>
          <div className="controls printed">
            <p data-testid="trace">
              The trace is{" "}
              <b>
                <FullNumeral text={built.trace} />
              </b>
              : the table’s entry for S<Shape parts={shape} /> at <Shape parts={cycleType} />.
            </p>
            <button type="button" onClick={() => explainValue("irreducible", `[${shape}]`, `[${cycleType}]`)}>
              Show why
            </button>
            <CopyMenu shown={built.shown} question={matrixSubject(asked, form).question} />
          </div>
          {degree <= LARGEST_SET && images.length <= MOST_BOXES_DRAWN ? (
            <Bordered shown={built.shown} />
          ) : (
            <MatrixView shown={built.shown} subject={`matrix(${compactParts(shape)}, ${cycles})`} />
          )}
          <p className="aside prose">
            The basis is the standard tableaux in last letter order, and the column of a tableau T holds its image.{" "}
            <Typeset text={CONVENTIONS[form]} /> Permutations multiply from right to left, as their matrices do.
          </p>
        </>
      )}
    </>
  );
}

/** The matrix of a permutation in an irreducible representation. */
export function MatrixTopic(): ReactNode {
  const [shape, form, word] = [useView("shape"), useView("form"), useDependent("word")];
  const job = useJob("quick", "readMatrix", word.text === undefined ? undefined : { shape, word: word.text });
  const asked = useLastGood(job.output);
  useOffer(job.output && matrixSubject(job.output, form));
  return (
    <>
      <div className="fields">
        <ShapeField fault={job.fault} />
        <FittedField label="Permutation" fitted={word} fault={job.fault} />
        <Choice label="Form" value={form} options={FORMS} onChange={(value) => change({ form: value })} />
      </div>
      <JobNote job={word.job.output ? job : word.job} inFields />
      {job.output?.refusal && (
        <div className="job">
          <span role="status">{job.output.refusal}</span>
          <button type="button" onClick={() => change({ shape: "[3,2]" })}>
            Try [3,2]
          </button>
        </div>
      )}
      <Outdated jobs={[word.job, job]}>
        {asked && !asked.refusal && (
          <HeavyGate heavy={asked.degree > HEAVY_DEGREE} cost={`a matrix with ${asked.degree} rows`}>
            <Built asked={asked} />
          </HeavyGate>
        )}
      </Outdated>
    </>
  );
}
