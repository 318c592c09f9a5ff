import { Fragment, memo, type ReactNode } from "react";
import type { Partition } from "../../core/partitions/partition.ts";
import { compactLabel, diagramsOf, type LabelForm, PARTITIONS, shownGroupName } from "../../language/write/labels.ts";
import { Typeset } from "./Numeral.tsx";

/** The text that `Label` sets. */
export function labelShown(label: string, form: LabelForm): string {
  return compactLabel(label, form).replaceAll("x", "×");
}

/** A label in its compact form, [2³,1²] or [2]×[2,1]. */
export const Label = memo(function Label({
  label,
  partitions = true,
  form = partitions ? PARTITIONS : ["pair"],
}: {
  label: string;
  partitions?: boolean;
  form?: LabelForm;
}): ReactNode {
  return (
    <span className="label">
      <Typeset text={labelShown(label, form)} breaks />
    </span>
  );
});

export function Shape({ parts }: { parts: readonly number[] }): ReactNode {
  return <Label label={`[${parts}]`} />;
}

/** S₅, GL(2,7) or S₂ × Dih₅. A name of one letter is italic. */
export function GroupTitle({ name }: { name: string }): ReactNode {
  return shownGroupName(name)
    .split(/\b([A-Z])(?=[₀-₉])/)
    .map((piece, i) => <Fragment key={i}>{i % 2 === 1 ? <i>{piece}</i> : <Typeset text={piece} />}</Fragment>);
}

/** A diagram is drawn in these units, of which `em` make one em of the type around it. */
const THUMBNAIL = { width: 30, height: 22, largestBox: 5, em: 15 };
/** In ems: the width of one diagram, and the most diagrams beside one label. */
const [THUMBNAIL_WIDTH, MOST_DIAGRAMS] = [THUMBNAIL.width / THUMBNAIL.em, 3];

function boxes(parts: Partition): string {
  const { width, height, largestBox } = THUMBNAIL;
  const box = Math.min(largestBox, (width - 3) / parts[0], height / parts.length);
  // Boxes that are too small to tell apart are drawn as whole rows.
  const gap = box >= 3 ? 0.8 : 0;
  const top = (height - parts.length * box) / 2;
  const bar = (x: number, row: number, length: number): string =>
    `M${x * box} ${top + row * box}h${Math.max(1, length * box - gap)}v${Math.max(box - gap, parts.length === 1 ? 1 : 0)}H${x * box}z`;
  return parts
    .map((part, row) => (gap ? Array.from({ length: part }, (_, x) => bar(x, row, 1)).join("") : bar(0, row, part)))
    .join("");
}

function drawn(label: string, form: LabelForm): Partition[] {
  const diagrams = diagramsOf(label, form);
  return diagrams.length > MOST_DIAGRAMS ? [] : diagrams;
}

/** The width in ems of a label's thumbnail, which is the same for every label of a group. */
export function thumbnailWidth(label: string, form: LabelForm): number {
  return drawn(label, form).length * THUMBNAIL_WIDTH;
}

/** The small Young diagrams of a label, side by side, with ∅ for an empty one. */
export const Thumbnail = memo(function Thumbnail({
  label,
  form = PARTITIONS,
}: {
  label: string;
  form?: LabelForm;
}): ReactNode {
  const diagrams = drawn(label, form);
  const { width, height, em } = THUMBNAIL;
  if (diagrams.length === 0) return null;
  return (
    <svg
      className="thumbnail"
      viewBox={`0 0 ${diagrams.length * width} ${height}`}
      width={`${diagrams.length * THUMBNAIL_WIDTH}em`}
      height={`${height / em}em`}
      aria-hidden="true"
    >
      {diagrams.map((parts, i) => (
        <path
          key={i}
          transform={`translate(${i * width})`}
          className={parts.length === 0 ? "empty" : undefined}
          d={parts.length === 0 ? "M1 11a3 3 0 1 0 6 0a3 3 0 1 0-6 0M1 15.5L7 6.5" : boxes(parts)}
        />
      ))}
    </svg>
  );
});
