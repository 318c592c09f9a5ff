import type { ReactNode } from "react";
import { subscript } from "../../language/write/labels.ts";
import type { Shown } from "../../views/shown.ts";
import { GroupTitle } from "../common/Label.tsx";
import { Matrix } from "../common/Matrix.tsx";
import { Bar, FullNumeral, Typeset } from "../common/Numeral.tsx";
import { Scrolls } from "../common/Scrolls.tsx";
import "./answer.css";
import { CopyMenu, type ExportedQuestion } from "./CopyMenu.tsx";
import { Equality, Equation } from "./Equation.tsx";
import { Amount, Formula } from "./Formula.tsx";
import { MatrixView } from "./MatrixView.tsx";
import { CharacterSummary, ListSummary, type Missing, ModuleSummary } from "./Summary.tsx";

export interface StatementProps {
  readonly shown: Shown;
  /** To stand on the left of "=", in the place of the question. */
  readonly name?: string;
  readonly question?: ExportedQuestion;
  /** Further things to do with the answer, beside Copy. */
  readonly children?: ReactNode;
}

function Determinant({ indices }: { indices: readonly (readonly number[])[] }): ReactNode {
  const rows = indices.map((row) => row.map((k) => (k < 0 ? "0" : k === 0 ? "1" : `h${subscript(k)}`)));
  return (
    <details>
      <summary>As a Jacobi–Trudi determinant</summary>
      <Scrolls label="Jacobi–Trudi determinant">
        <Matrix determinant rows={rows} />
      </Scrolls>
    </details>
  );
}

function Quotient({ top, bottom }: { top: string; bottom: string }): ReactNode {
  if (bottom === "1") return <Amount text={top} />;
  return <Bar large top={<Amount text={top} />} bottom={<Amount text={bottom} />} />;
}

function Said({ shown, name, missing }: StatementProps & { missing: Missing }): ReactNode {
  switch (shown.kind) {
    case "number":
      return (
        <Equality
          subject={name ?? shown.subject}
          sign={shown.isTruth ? "is" : "="}
          between={shown.factored && <Quotient {...shown.factored} />}
        >
          {shown.isTruth ? <b>{shown.value}</b> : <Amount text={shown.value} />}
          {shown.at && (
            <span className="reached">
              {" "}
              at <Formula text={shown.at} />
            </span>
          )}
          {shown.group && (
            <span className="within">
              {" "}
              in <GroupTitle name={shown.group} />
            </span>
          )}
        </Equality>
      );
    case "table":
      return null;
    case "matrix":
      return <MatrixView shown={shown} subject={name ?? shown.subject} />;
    case "module":
      return (
        <>
          <Equation sides={shown.equation} name={name} />
          <ModuleSummary shown={shown} listed={missing} />
        </>
      );
    case "character":
      return (
        <>
          <Equation sides={shown.equation} name={name} />
          <CharacterSummary shown={shown} missing={missing} />
        </>
      );
    default:
      return (
        <>
          <Equation sides={shown.equation} name={name} list={shown.kind === "partitions"} />
          <ListSummary shown={shown} />
          {shown.determinant && shown.determinant.length > 1 && <Determinant indices={shown.determinant} />}
        </>
      );
  }
}

/** An answer as an equation, with what else there is to say of it. */
export function Statement(props: StatementProps & { missing: Missing }): ReactNode {
  const { shown, question, children } = props;
  return (
    <div className="answer">
      <Said {...props} />
      {shown.q !== undefined && (
        <p className="summary" data-testid="value-of-q">
          Here <i>q</i> = <FullNumeral text={shown.q} />.
        </p>
      )}
      {shown.notes.map((note) => (
        <p key={note} className="note">
          <Typeset text={note} />
        </p>
      ))}
      <div className="controls">
        <CopyMenu shown={shown} question={question} />
        {children}
      </div>
    </div>
  );
}
