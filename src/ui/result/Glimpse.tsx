import { type ReactNode, useEffect, useState } from "react";
import type { EquationPiece } from "../../views/equation.ts";
import type { Shown } from "../../views/shown.ts";
import { Formula } from "../answer/Formula.tsx";
import { useStacked } from "../common/useNarrow.ts";
import { useStore } from "../state/store.ts";

/** More characters than this never fit the bar. */
const LONGEST = 160;

function sideOf(pieces: readonly EquationPiece[]): string {
  return pieces.flatMap(({ joint, factor, name }) => [joint, factor, name].filter(Boolean)).join(" ");
}

/** The equation as plain text, with an ellipsis wherever it is cut. */
function inOneLine(shown: Shown): string {
  if (!("equation" in shown)) return "value" in shown ? `${shown.subject} = ${shown.value}` : shown.subject;
  const { left, right, more } = shown.equation;
  const none = shown.kind === "partitions" ? "none" : "0";
  const sum = more === undefined ? sideOf(right) || none : `${sideOf(right)} ${more} ⋯`;
  return sideOf(left) === sum ? sum : `${sideOf(left)} = ${sum}`;
}

function answerOnPage(): Element | null {
  return document.querySelector(".result-pane [data-answer]");
}

function showAnswer(): void {
  document.querySelector(".result-pane")?.scrollIntoView({ block: "start" });
}

/**
 * Where the result stands under the table, a bar at the foot of the window has the answer for as long as its equation is
 * out of sight. So a tap on a row need never scroll the page. Only a link opens at its answer.
 */
export function Glimpse({ shown, subject }: { shown: Shown | undefined; subject: string }): ReactNode {
  const [stacked, [below, setBelow]] = [useStacked(), useState(false)];
  useEffect(() => {
    const answer = stacked ? answerOnPage() : null;
    if (!answer) return;
    const observer = new IntersectionObserver(
      (entries) => {
        const { intersectionRatio, boundingClientRect } = entries[entries.length - 1];
        setBelow(intersectionRatio < 0.99 && boundingClientRect.top > innerHeight / 2);
      },
      { threshold: [0, 0.25, 0.5, 0.75, 0.99] },
    );
    observer.observe(answer);
    return () => observer.disconnect();
  }, [stacked, shown]);
  useEffect(() => {
    const untouched = useStore.getState().fromLink && scrollY === 0 && document.activeElement === document.body;
    if (stacked && untouched) showAnswer();
  }, []);
  if (!stacked || !below) return null;
  const line = shown ? inOneLine(shown) : `${subject} = …`;
  return (
    <button type="button" className="glimpse" title="Go to the answer" onClick={showAnswer}>
      <span>
        <Formula text={line.length > LONGEST ? `${line.slice(0, LONGEST)}…` : line} />
      </span>
    </button>
  );
}
