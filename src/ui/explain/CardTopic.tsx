import type { ReactNode } from "react";
import { multiplicities, size, sorted } from "../../core/partitions/partition.ts";
import { compactParts, superscript, typedLabel } from "../../language/write/labels.ts";
import type { Card } from "../../views/explain.ts";
import { Fact, Facts } from "../common/Facts.tsx";
import { HeavyGate } from "../common/Heavy.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { Shape } from "../common/Label.tsx";
import { FullNumeral, Typeset } from "../common/Numeral.tsx";
import { useLastGood } from "../common/useLastGood.ts";
import { useJob } from "../jobs/useJob.ts";
import { lineSubject, useOffer } from "../state/exporting.ts";
import { change, useView } from "../state/store.ts";
import { Abacus } from "./Abacus.tsx";
import { Diagram } from "./Diagram.tsx";
import { FittedField, useDependent } from "./FittedField.tsx";
import { type Figure, figureOf } from "./figure.ts";
import { Outdated } from "./Outdated.tsx";
import { HEAVY_BOXES } from "./RuleTopic.tsx";
import { ShapeField } from "./ShapeField.tsx";
import { Tableaux } from "./Tableaux.tsx";

function Links({ shapes }: { shapes: Card["above"] }): ReactNode {
  if (shapes.length === 0) return <span className="aside">none</span>;
  return (
    <span className="controls printed">
      {shapes.map((shape) => (
        <button
          type="button"
          className="printed"
          key={shape.join()}
          onClick={() => change({ shape: typedLabel(`[${shape}]`) })}
        >
          <Shape parts={shape} />
        </button>
      ))}
    </span>
  );
}

function Pictures({ card }: { card: Card }): ReactNode {
  const { shape, conjugate, hooks } = card;
  const figures: [string, Figure][] = [
    [`Diagram of ${compactParts(shape)}`, figureOf(shape)],
    [`Conjugate, ${compactParts(conjugate)}`, figureOf(conjugate)],
    ["Hook lengths", figureOf(shape, (i, j) => ({ text: String(hooks[i][j]) }))],
    ["Contents: column less row", figureOf(shape, (i, j) => ({ text: String(j - i).replace("-", "−") }))],
  ];
  return (
    <ul className="gallery">
      {figures.map(([title, figure]) => (
        <li key={title}>
          <Diagram figure={figure} title={title} box={26} />
          <span>
            <Typeset text={title} />
          </span>
        </li>
      ))}
    </ul>
  );
}

function Semistandard({ shape }: { shape: Card["shape"] }): ReactNode {
  const content = useDependent("weight");
  const job = useJob(
    "quick",
    "readSemistandard",
    content.text === undefined ? undefined : { shape, content: content.text },
  );
  const filling = useLastGood(job.output, shape);
  const weight = job.output?.content.filter((part) => part > 0);
  useOffer(
    weight?.some((part) => part > 1)
      ? lineSubject("The Kostka number", "kostka", `kostka([${shape}], [${sorted(weight)}])`)
      : undefined,
  );
  const standard = filling?.content.every((part) => part === 1);
  return (
    <section>
      <h3>{standard === false ? "Semistandard" : "Standard"} tableaux</h3>
      <div className="fields">
        <FittedField
          label="Content, for semistandard tableaux"
          fitted={content}
          placeholder="how many 1s, 2s, …"
          fault={job.fault}
        />
      </div>
      <Outdated jobs={[content.job, job]}>
        {filling && (
          <HeavyGate heavy={size(shape) > HEAVY_BOXES} cost={`tableaux of ${size(shape)} boxes`}>
            <Tableaux
              key={JSON.stringify(filling)}
              filling={filling}
              countAs={
                standard
                  ? "Their number"
                  : `The Kostka number for content (${compactParts(filling.content).slice(1, -1)})`
              }
            />
          </HeavyGate>
        )}
      </Outdated>
    </section>
  );
}

/** What there is to know of one partition. */
export function CardTopic(): ReactNode {
  const job = useJob("quick", "card", { shape: useView("shape") });
  const card = useLastGood(job.output);
  useOffer(job.output && lineSubject("The degree", "degree", `dim([${job.output.shape}])`));
  const hooks = multiplicities(sorted(card?.hooks.flat() ?? [])).map(
    ([hook, count]) => hook + (count > 1 ? superscript(count) : ""),
  );
  return (
    <>
      <div className="fields">
        <ShapeField fault={job.fault} />
      </div>
      <JobNote job={job} inFields />
      <Outdated jobs={[job]}>
        {card && (
          <>
            <h2 className="reading">
              <Shape parts={card.shape} /> <span className="aside">a partition of {size(card.shape)}</span>
            </h2>
            <Pictures card={card} />
            <Facts>
              <Fact term="Hook length formula">
                {size(card.shape)}! / (<Typeset text={hooks.join(" · ") || "1"} />) ={" "}
                <FullNumeral text={card.factorial} /> / <FullNumeral text={card.hookProduct} /> ={" "}
                <b>
                  <FullNumeral text={card.degree} />
                </b>
              </Fact>
              <Fact term="Just above in dominance">
                <Links shapes={card.above} />
              </Fact>
              <Fact term="Just below in dominance">
                <Links shapes={card.below} />
              </Fact>
              <Fact term="Branching down">
                <Links shapes={card.down} />
              </Fact>
              <Fact term="Branching up">
                <Links shapes={card.up} />
              </Fact>
            </Facts>
            <div className="columns">
              <Semistandard shape={card.shape} />
              <Abacus shape={card.shape} />
            </div>
          </>
        )}
      </Outdated>
    </>
  );
}
