import { memo, type ReactNode } from "react";
import { OUTLINES } from "../../core/groups/outlines.ts";
import type { Survey } from "../../views/survey.ts";
import { ANY, type ChosenGroup } from "../state/view.ts";

/** What the symbols in a table mean: those that a short table has, and those that a long one may have. */
export const Legend = memo(function Legend({ group, survey }: { group: ChosenGroup; survey: Survey }): ReactNode {
  const irrational = group.members.map(({ symbol }) => symbol).filter((symbol) => !OUTLINES[symbol].domain.rational);
  const has = (letter: string): boolean => survey.values.some((row) => row.some((value) => value.includes(letter)));
  const roots = survey.whole ? has("ζ") : group.symbol === ANY || irrational.some((symbol) => symbol !== "A");
  const unit = roots || (survey.whole ? has("i") : irrational.length > 0);
  const halves = survey.whole ? survey.rows.some(({ label }) => label.includes("+")) : irrational.includes("A");
  const polygons = group.members.filter(({ symbol }) => symbol === "C" || symbol === "Dih");
  if (!unit && !halves && polygons.length === 0) return null;
  return (
    <p className="aside legend">
      {polygons.some(({ symbol }) => symbol === "Dih") ? (
        <>
          <i>r</i> is a rotation and <i>s</i> a reflection.{" "}
        </>
      ) : (
        polygons.length > 0 && (
          <>
            <i>r</i> is a generator.{" "}
          </>
        )
      )}
      {roots && (
        <>
          ζ
          <sub>
            <i>n</i>
          </sub>{" "}
          = exp(2π<i>i</i>/<i>n</i>), and{" "}
        </>
      )}
      {unit && (
        <>
          <i>i</i> = √−1.{" "}
        </>
      )}
      {halves && "+ and − mark the halves of a label that splits."}
    </p>
  );
});
