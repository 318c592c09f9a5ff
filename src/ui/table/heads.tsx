import type { CSSProperties, ReactNode } from "react";
import type { NotedHead } from "../../views/survey.ts";
import { Label, Thumbnail } from "../common/Label.tsx";
import { Numeral, Typeset } from "../common/Numeral.tsx";
import type { ChosenGroup } from "../state/view.ts";
import { NOTE_SIZE, noteLines, type TableLayout } from "./layout.ts";

interface Props {
  readonly head: NotedHead;
  readonly group: ChosenGroup;
  readonly layout: TableLayout;
  /** How often it is a factor of the expression. */
  readonly times: number;
}

/** Hues this many degrees apart stay far from all those before them. */
const GOLDEN_ANGLE = 137.5;

/** A character: its box, its diagrams, its label and its note. `block` counts the p-blocks, and gives each a colour. */
export function RowHead({ head, group, layout, times, block }: Props & { block: number | undefined }): ReactNode {
  return (
    <>
      {block !== undefined && (
        <span className="block" style={{ "--hue": 250 + GOLDEN_ANGLE * block } as CSSProperties} />
      )}
      <span className="tick">{times > 1 && <span>{times}</span>}</span>
      {layout.diagrams && <Thumbnail label={head.label} form={group.labels} snug />}
      <span className={layout.notesBelow ? "row-name below" : "row-name"}>
        <Label label={head.label} form={group.forms.characters} />
        {head.note && (
          <span className="aside">
            <Typeset text={head.note} />
          </span>
        )}
      </span>
    </>
  );
}

/** A class: its size, which has `room` ems, one of its elements, and its label. */
export function ColumnHead({ head, group, layout, times, room }: Props & { room: number }): ReactNode {
  return (
    <>
      <span className="aside">
        <Numeral text={head.number} room={room / NOTE_SIZE} />
      </span>
      {head.note && layout.classNotes && (
        <span className={group.symbol === "GL" ? "aside" : "element"}>
          {noteLines(head.note, layout.stacked).map((line, i) => (
            <span key={i}>
              {line
                .split(/\b([ers]+)\b/)
                .map((piece, j) => (j % 2 === 1 ? <i key={j}>{piece}</i> : <Typeset key={j} text={piece} />))}
            </span>
          ))}
        </span>
      )}
      <Label label={head.label} form={group.forms.classes} />
      {times > 1 && <span className="times">{times}</span>}
    </>
  );
}
