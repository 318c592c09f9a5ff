import { memo, type ReactNode } from "react";
import { compactLabel, subscript } from "../../language/write/labels.ts";
import { Typeset } from "./Numeral.tsx";

/** A label in its compact form, [2³,1²]. */
export const Label = memo(function Label({
  label,
  partitions = true,
}: {
  label: string;
  partitions?: boolean;
}): ReactNode {
  return (
    <span className="label">
      <Typeset text={compactLabel(label, partitions)} breaks />
    </span>
  );
});

export function Shape({ parts }: { parts: readonly number[] }): ReactNode {
  return <Label label={`[${parts}]`} />;
}

/** S₅ or GL(2,7). */
export function GroupTitle({ name }: { name: string }): ReactNode {
  return name.startsWith("GL") ? (
    name
  ) : (
    <>
      <i>{name[0]}</i>
      <Typeset text={subscript(name.slice(1))} />
    </>
  );
}

const THUMBNAIL = { width: 30, height: 22, largestBox: 5 };

/** A small Young diagram for the label of a partition. */
export const Thumbnail = memo(function Thumbnail({ label }: { label: string }): ReactNode {
  const parts = label.match(/\d+/g)?.map(Number) ?? [];
  const { width, height, largestBox } = THUMBNAIL;
  const box = Math.min(largestBox, width / (parts[0] ?? 1), height / parts.length);
  // Boxes that are too small to tell apart are drawn as whole rows.
  const gap = box >= 3 ? 0.8 : 0;
  const top = (height - parts.length * box) / 2;
  const bar = (x: number, row: number, length: number): string =>
    `M${x * box} ${top + row * box}h${Math.max(1, length * box - gap)}v${Math.max(box - gap, parts.length === 1 ? 1 : 0)}H${x * box}z`;
  const path = parts.map((part, row) =>
    gap ? Array.from({ length: part }, (_, x) => bar(x, row, 1)).join("") : bar(0, row, part),
  );
  return (
    <svg className="thumbnail" width={width} height={height} aria-hidden="true">
      <path d={path.join("")} />
    </svg>
  );
});
