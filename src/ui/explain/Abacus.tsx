import type { ReactNode } from "react";
import { range } from "../../core/numbers/integers.ts";
import type { Partition } from "../../core/partitions/partition.ts";
import { compactParts } from "../../language/write/labels.ts";
import type { Beads } from "../../views/explain.ts";
import { Fact, Facts } from "../common/Facts.tsx";
import { Field } from "../common/Field.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { Shape } from "../common/Label.tsx";
import { FullNumeral, Typeset } from "../common/Numeral.tsx";
import { useLastGood } from "../common/useLastGood.ts";
import { useJob } from "../jobs/useJob.ts";
import { lineSubject, useOffer } from "../state/exporting.ts";
import { change, useView } from "../state/store.ts";
import { Outdated } from "./Outdated.tsx";

/** The distance between two positions, in pixels, and the most runners and levels that are drawn. */
const [STEP, MOST_DRAWN] = [28, 40];

function Drawing({ runners, levels, title }: { runners: Beads["abacus"]; levels: number; title: string }): ReactNode {
  const p = runners.length;
  const [width, height] = [p * STEP, levels * STEP + 8];
  const beads = runners.flatMap((own, r) => own.map((level) => r + p * level)).sort((a, b) => a - b);
  const middle = (i: number): number => (i + 0.5) * STEP;
  return (
    <li>
      <svg
        className="abacus"
        role="img"
        aria-label={`${title}: beads at ${beads.join(", ") || "no position"}`}
        width={width}
        height={height}
        viewBox={`0 -4 ${width} ${height}`}
      >
        <path d={`M2 -3H${width - 2}${runners.map((_, r) => `M${middle(r)} -3v${height}`).join("")}`} />
        {range(0, p * levels).map((position) => (
          <g
            key={position}
            className={beads.includes(position) ? "bead" : undefined}
            transform={`translate(${middle(position % p)} ${middle(Math.floor(position / p))})`}
          >
            <circle r={beads.includes(position) ? 11.5 : 8} />
            <text y={4}>{position}</text>
          </g>
        ))}
      </svg>
      <span>
        <Typeset text={title} />
      </span>
    </li>
  );
}

function shown(parts: Partition): string {
  return parts.length === 0 ? "∅" : compactParts(parts);
}

function Blocks({ shape, beads }: { shape: Partition; beads: Beads }): ReactNode {
  const { p, abacus, pushed, core, quotient, weight, blockSize } = beads;
  const levels = 1 + Math.max(0, ...abacus.flat());
  return (
    <>
      {Math.max(p, levels) > MOST_DRAWN ? (
        <p className="aside">The abacus is not drawn, since it has over {MOST_DRAWN} runners or levels.</p>
      ) : (
        <>
          <ul className="gallery" aria-label="Abacus">
            <Drawing runners={abacus} levels={levels} title={`The abacus of ${shown(shape)}`} />
            <Drawing runners={pushed} levels={levels} title={`Pushed up: ${shown(core)}`} />
          </ul>
          <p className="aside prose">
            Each row puts a bead at its length plus the number of rows below it, where empty rows bring the number of
            beads to a multiple of {p}. Moving a bead up one level removes a border strip of {p} boxes. With every bead
            pushed up, the core is left. The quotient says how far the beads of each runner moved.
          </p>
        </>
      )}
      <Facts>
        <Fact term={`${p}-core`}>
          <Typeset text={shown(core)} />
        </Fact>
        <Fact term={`${p}-quotient`}>
          <Typeset text={`(${quotient.map(shown).join(", ")})`} />
        </Fact>
        <Fact term={`${p}-weight`}>{weight}</Fact>
        <Fact term={`${p}-block`}>
          {blockSize === "1" ? (
            <>
              <Shape parts={shape} /> alone
            </>
          ) : (
            <>
              the <FullNumeral text={blockSize} /> partitions with this size and core
            </>
          )}
        </Fact>
      </Facts>
    </>
  );
}

/** James's abacus of a shape for a chosen p, with the core, quotient and block that it shows. */
export function Abacus({ shape }: { shape: Partition }): ReactNode {
  const runners = useView("runners");
  const job = useJob("quick", "beads", { shape, runners });
  const beads = useLastGood(job.output, shape);
  const of = job.output && `(${job.output.p}, [${shape}])`;
  useOffer(of ? lineSubject("The core and the quotient", "core", `core${of}; quotient${of}`) : undefined);
  return (
    <section>
      <h3>Abacus, core and quotient</h3>
      <div className="fields">
        <Field label="Runners, p" value={runners} fault={job.fault} onCommit={(text) => change({ runners: text })} />
      </div>
      <JobNote job={job} inFields />
      <Outdated jobs={[job]}>{beads && <Blocks shape={shape} beads={beads} />}</Outdated>
    </section>
  );
}
