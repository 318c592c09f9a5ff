import { type ReactNode, type Ref, useRef, useState } from "react";
import { copy } from "../common/copy.ts";
import { Dialog } from "../common/Dialog.tsx";
import { Scrolls } from "../common/Scrolls.tsx";
import { useView } from "../state/store.ts";
import { colourOf, type Figure, toYtableau } from "./figure.ts";

interface Props {
  readonly figure: Figure;
  /** What it shows, for those who cannot see it. */
  readonly title: string;
  /** The side of a box in pixels, if the whole then fits in `room`. */
  readonly box?: number;
  readonly room?: number;
  /** Whether the text in its boxes need not be read, so that it may shrink to any size. */
  readonly sketch?: boolean;
}

/** The side of a box in the drawing's own units. */
const UNIT = 20;
/** In pixels: the least side of a box whose text can be read. A larger diagram scrolls. */
const LEGIBLE = 19;

/** The drawing carries its own colours and type, so that a copy stands alone. */
function Drawing({
  figure,
  title,
  box = 22,
  room = 300,
  sketch,
  ref,
}: Props & { ref?: Ref<SVGSVGElement> }): ReactNode {
  const rows = useView("french") ? figure.toReversed() : figure;
  const [across, down] = [Math.max(1, ...rows.map((row) => row.length)), Math.max(1, rows.length)];
  const read = !sketch && rows.some((row) => row.some(({ text }) => text !== ""));
  const scale = Math.max(read ? LEGIBLE : 0, Math.min(box, room / Math.max(across, down))) / UNIT;
  const [width, height] = [across * UNIT + 2, down * UNIT + 2];
  const boxes = rows.flatMap((row, i) => row.map((each, j) => ({ ...each, i, j, x: j * UNIT, y: i * UNIT })));
  // A heavy line runs wherever a box's neighbour is missing or in another piece, so colour is not the only cue.
  const outline = boxes.map(({ piece, i, j, x, y }) => {
    const edge = (di: number, dj: number, path: string): string =>
      rows[i + di]?.[j + dj]?.piece === piece ? "" : path;
    return (
      edge(-1, 0, `M${x} ${y}h${UNIT}`) +
      edge(1, 0, `M${x} ${y + UNIT}h${UNIT}`) +
      edge(0, -1, `M${x} ${y}v${UNIT}`) +
      edge(0, 1, `M${x + UNIT} ${y}v${UNIT}`)
    );
  });
  return (
    <svg
      ref={ref}
      className={read ? "read" : undefined}
      role="img"
      aria-label={title}
      width={width * scale}
      height={height * scale}
      viewBox={`-1 -1 ${width} ${height}`}
      textAnchor="middle"
      fontFamily="'STIX Two Text', serif"
    >
      {boxes.map(({ piece, x, y }) => (
        <rect
          key={`${x},${y}`}
          x={x}
          y={y}
          width={UNIT}
          height={UNIT}
          fill={piece > 0 ? colourOf(piece, "svg") : "#fff"}
          stroke="#b9b4a9"
          strokeWidth={0.5}
        />
      ))}
      <path d={outline.join("")} fill="none" stroke="#3a3833" strokeWidth={1.3} strokeLinecap="square" />
      {boxes.map(
        ({ text, x, y }) =>
          text && (
            <text key={`${x},${y}`} x={x + UNIT / 2} y={y + 14} fontSize={text.length > 2 ? 9.5 : 12.5} fill="#1d1c1a">
              {text}
            </text>
          ),
      )}
      {boxes.length === 0 && (
        <text x={UNIT / 2} y={15} fontSize={16} fill="currentColor">
          ∅
        </text>
      )}
    </svg>
  );
}

/** A Young diagram. A click enlarges it, with buttons to copy it. */
export function Diagram(props: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const french = useView("french");
  const large = useRef<SVGSVGElement>(null);
  const copyAs = (text: string, what: string): void => {
    setOpen(false);
    void copy(text, what);
  };
  return (
    <>
      <div className="diagram-frame">
        <button type="button" className="diagram" title="Enlarge or copy" onClick={() => setOpen(true)}>
          <Drawing {...props} />
        </button>
      </div>
      {open && (
        <Dialog title={props.title} onClose={() => setOpen(false)}>
          <Scrolls label="The diagram">
            <div className="enlarged">
              <Drawing {...props} box={40} room={460} ref={large} />
            </div>
          </Scrolls>
          <div className="controls">
            <button
              type="button"
              onClick={() => large.current && copyAs(new XMLSerializer().serializeToString(large.current), "SVG")}
            >
              Copy as SVG
            </button>
            <button type="button" onClick={() => copyAs(toYtableau(props.figure, french), "LaTeX")}>
              Copy as LaTeX
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
