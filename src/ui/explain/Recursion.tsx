import { type ReactNode, useState } from "react";
import { sorted } from "../../core/partitions/partition.ts";
import { compactParts } from "../../language/write/labels.ts";
import type { Branch, FilledShape } from "../../views/explain.ts";
import { JobNote } from "../common/JobNote.tsx";
import { Shape } from "../common/Label.tsx";
import { FullNumeral } from "../common/Numeral.tsx";
import { useJob } from "../jobs/useJob.ts";
import { Diagram } from "./Diagram.tsx";
import { stripFigure } from "./figure.ts";

interface Props {
  readonly filling: FilledShape;
  /** The diagram that is left, and how many pieces fill it. */
  readonly rows: readonly number[];
  readonly pieces: number;
}

/** A recursion with no more pieces than this starts fully open. */
const OPEN_UP_TO = 3;

function Step({ filling, rows, pieces, branch }: Props & { branch: Branch }): ReactNode {
  const [open, setOpen] = useState(filling.content.length <= OPEN_UP_TO);
  const { rest, height, value, partialSum } = branch;
  const sign = height % 2 === 0 ? "+" : "−";
  const [k, left] = [filling.content[pieces - 1], sorted(rest)];
  const strips = filling.kind === "strips";
  const onlyOnes = pieces > 2 && filling.content.slice(0, pieces - 1).every((part) => part === 1);
  return (
    <li>
      <div className="step">
        <Diagram
          figure={stripFigure(rows, rest, pieces, String(pieces))}
          title={`Taking ${k} from ${compactParts(sorted(rows))} leaves ${compactParts(left)}`}
          box={16}
          room={140}
          sketch
        />
        <div>
          <p>
            {strips ? (
              <>
                height {height}, sign <b>{sign}</b>
              </>
            ) : (
              `from row ${rest.findIndex((length, row) => length < rows[row]) + 1}`
            )}
            ; leaves <Shape parts={left} />, worth <FullNumeral text={value} />
            {onlyOnes && <span className="aside"> (its degree)</span>}
          </p>
          <p className="aside">
            sum so far:{" "}
            <b>
              <FullNumeral text={partialSum} />
            </b>{" "}
            {pieces > 1 && (
              <button type="button" className="quiet" aria-expanded={open} onClick={() => setOpen(!open)}>
                {open ? "Hide steps" : "Show steps"}
              </button>
            )}
          </p>
        </div>
      </div>
      {open && pieces > 1 && <Recursion filling={filling} rows={rest} pieces={pieces - 1} />}
    </li>
  );
}

/** The ways to remove the last piece from a diagram. Each opens into its own, a step at a time. */
export function Recursion({ filling, rows, pieces }: Props): ReactNode {
  const job = useJob("study", "branches", { filling, rows, pieces });
  const k = filling.content[pieces - 1];
  if (!job.output) return <JobNote job={job} />;
  if (pieces === 0) return <p>The empty shape is worth 1.</p>;
  return (
    <ul className="tree">
      {job.output.map((branch) => (
        <Step key={branch.rest.join()} filling={filling} rows={rows} pieces={pieces} branch={branch} />
      ))}
      {job.output.length === 0 && (
        <li className="aside">
          {filling.kind === "strips" ? `No border strip of ${k} boxes can be removed` : `No row has room for ${k}`}, so
          this is worth 0.
        </li>
      )}
    </ul>
  );
}
