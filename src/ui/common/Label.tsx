import { Fragment, memo, type ReactNode } from "react";
import { type Partition, size } from "../../core/partitions/partition.ts";
import {
  compactLabel,
  diagramsOf,
  factorTexts,
  type LabelForm,
  PARTITIONS,
  shownGroupName,
} from "../../language/write/labels.ts";
import { Typeset } from "./Numeral.tsx";

/** The text that `Label` sets. */
export function labelShown(label: string, form: LabelForm): string {
  return factorTexts(compactLabel(label, form)).join("×");
}

/** A label in its compact form, [2³,1²] or [2]×[2,1]. */
export const Label = memo(function Label({ label, form = PARTITIONS }: { label: string; form?: LabelForm }): ReactNode {
  return (
    <span className="label">
      {labelShown(label, form)
        .split(/\b(e|s?r|s)\b/)
        .map((piece, i) => (i % 2 === 1 ? <i key={i}>{piece}</i> : <Typeset key={i} text={piece} breaks />))}
    </span>
  );
});

export function Shape({ parts }: { parts: readonly number[] }): ReactNode {
  return <Label label={`[${parts}]`} />;
}

/** S₅, GL(2,7) or S₂ × Dih₅. A name of one letter is italic. */
export function GroupTitle({ name }: { name: string }): ReactNode {
  return shownGroupName(name)
    .split(/\b([A-Z])(?=[₀-₉]|$)/)
    .map((piece, i) => <Fragment key={i}>{i % 2 === 1 ? <i>{piece}</i> : <Typeset text={piece} />}</Fragment>);
}

/** A diagram is drawn in these units, of which `em` make one em of the type around it. */
const THUMBNAIL = { width: 30, height: 22, largestBox: 5, gap: 3, em: 15 };
/** The most diagrams beside one label. */
const MOST_DIAGRAMS = 3;

function boxes(parts: Partition): string {
  const { width, height, largestBox } = THUMBNAIL;
  const box = Math.min(largestBox, (width - THUMBNAIL.gap) / parts[0], height / parts.length);
  // Boxes that are too small to tell apart are drawn as whole rows.
  const gap = box >= 3 ? 0.8 : 0;
  const top = (height - parts.length * box) / 2;
  const bar = (x: number, row: number, length: number): string =>
    `M${x * box} ${top + row * box}h${Math.max(1, length * box - gap)}v${Math.max(box - gap, parts.length === 1 ? 1 : 0)}H${x * box}z`;
  return parts
    .map((part, row) => (gap ? Array.from({ length: part }, (_, x) => bar(x, row, 1)).join("") : bar(0, row, part)))
    .join("");
}

/** The diagrams of a label, each with the width that it is given. If `snug`, that is what a row of all its factor's boxes needs. */
function drawn(label: string, form: LabelForm, snug: boolean): { parts: Partition; width: number }[] {
  const { width, largestBox, gap } = THUMBNAIL;
  const diagrams = factorTexts(label).flatMap((text, f) => {
    const shapes = diagramsOf(text, [form[f]]);
    const needed = Math.max(2, size(shapes.flat())) * largestBox + gap;
    return shapes.map((parts) => ({ parts, width: snug ? Math.min(width, needed) : width }));
  });
  return diagrams.length > MOST_DIAGRAMS ? [] : diagrams;
}

function span(diagrams: readonly { width: number }[]): number {
  return diagrams.reduce((total, { width }) => total + width, 0);
}

/** The width in ems of a label's snug thumbnail, which is the same for every label of a group. */
export function thumbnailWidth(label: string, form: LabelForm): number {
  return span(drawn(label, form, true)) / THUMBNAIL.em;
}

/** The small Young diagrams of a label, side by side, with ∅ for an empty one. */
export const Thumbnail = memo(function Thumbnail({
  label,
  form = PARTITIONS,
  snug = false,
}: {
  label: string;
  form?: LabelForm;
  snug?: boolean;
}): ReactNode {
  const diagrams = drawn(label, form, snug);
  const { height, em } = THUMBNAIL;
  if (diagrams.length === 0) return null;
  return (
    <svg
      className="thumbnail"
      viewBox={`0 0 ${span(diagrams)} ${height}`}
      width={`${span(diagrams) / em}em`}
      height={`${height / em}em`}
      aria-hidden="true"
    >
      {diagrams.map(({ parts }, i) => (
        <path
          key={i}
          transform={`translate(${span(diagrams.slice(0, i))})`}
          className={parts.length === 0 ? "empty" : undefined}
          d={parts.length === 0 ? "M1 11a3 3 0 1 0 6 0a3 3 0 1 0-6 0M1 15.5L7 6.5" : boxes(parts)}
        />
      ))}
    </svg>
  );
});
