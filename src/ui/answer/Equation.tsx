import type { ReactNode } from "react";
import type { EquationPiece, Equation as Sides } from "../../views/equation.ts";
import { FullNumeral } from "../common/Numeral.tsx";
import { Amount, Formula } from "./Formula.tsx";
import { Young } from "./Young.tsx";

/** What a sign between characters is between their dimensions. */
const SIGNS_UNDER: Readonly<Record<string, string>> = { "⊗": "×", "⊠": "×", "⊕": "+" };

/** The signs before a piece, each in a column of its own. */
function Signs({ signs, under }: { signs: readonly string[]; under: boolean }): ReactNode {
  return signs.filter(Boolean).map((sign, i) => (
    <span key={i} className={sign === "−" && i > 0 ? "sign unary" : "sign"}>
      <span className="on-line">{sign}</span>
      {under && <span className="under">{SIGNS_UNDER[sign] ?? sign}</span>}
    </span>
  ));
}

function Term({ piece, opens }: { piece: EquationPiece; opens?: string }): ReactNode {
  const { joint, factor, name, diagrams, under } = piece;
  return (
    <span className="piece">
      <Signs signs={[opens ?? "", joint]} under={under !== undefined} />
      <span>
        {diagrams.length > 0 && (
          <span className="over">
            {diagrams.map((shape, i) => (
              <Young key={i} shape={shape} />
            ))}
          </span>
        )}
        <span className="on-line">
          {factor && <Amount text={factor} />}
          {factor && name && "\u2009"}
          <Formula text={name} />
        </span>
        {under !== undefined && (
          <span className="under">
            <FullNumeral text={under} />
          </span>
        )}
      </span>
    </span>
  );
}

function Equals({ sign = "=", children }: { sign?: string; children: ReactNode }): ReactNode {
  return (
    <span className="piece">
      <Signs signs={[sign]} under={false} />
      <span className="on-line">{children}</span>
    </span>
  );
}

/** A question and, after "=", an answer that is not a sum. Another form of the answer may stand `between` them. */
export function Equality({
  subject,
  sign,
  between,
  children,
}: {
  subject: string;
  sign?: string;
  between?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="equation plain" data-testid="equation" data-answer>
      <span className="on-line">
        <Formula text={subject} />
      </span>
      {between && <Equals>{between}</Equals>}
      <Equals sign={sign}>{children}</Equals>
    </div>
  );
}

/** A sum or a list, with diagrams over its terms and dimensions under them where it has those. */
export function Equation({ sides, name, list }: { sides: Sides; name?: string; list?: boolean }): ReactNode {
  const { right, more } = sides;
  const total = sides.left.length === 1 ? sides.left[0].under : undefined;
  const under = right[0]?.under === undefined ? undefined : (total ?? "\u00a0");
  const left = name === undefined ? sides.left : [{ joint: "", factor: "", name, diagrams: [], under }];
  const [only] = right;
  // An irreducible that was typed as itself is not set equal to itself.
  const itself =
    left.length === 1 && right.length === 1 && !more && only.joint + only.factor + only.name === left[0].name;
  return (
    <p className="equation" data-testid="equation" data-answer>
      {!itself && left.map((piece, i) => <Term key={i} piece={piece} />)}
      {right.map((piece, i) => (
        <Term
          key={i}
          piece={list ? { ...piece, joint: "", name: piece.name + (i + 1 < right.length || more ? "," : "") } : piece}
          opens={i === 0 && !itself ? "=" : undefined}
        />
      ))}
      {(more !== undefined || right.length === 0) && (
        <Term
          opens={right.length === 0 ? "=" : undefined}
          piece={{
            joint: right.length === 0 || list ? "" : (more ?? ""),
            factor: "",
            name: more !== undefined ? "⋯" : list ? "none" : "0",
            diagrams: [],
          }}
        />
      )}
    </p>
  );
}
