import { useEffect, useMemo, useRef, useState } from "react";
import { needsOf, questionOf } from "./needs.ts";
import { useSheet } from "./store.ts";
import type { PosedLine } from "./useLine.ts";

/** So many lines are added to the page at a time, which keeps each task short. */
const LINES_A_TURN = 4;

/** The settled lines by their ids. What is as before is the same object, so it is not drawn again. */
export function usePosed(): ReadonlyMap<number, PosedLine> {
  const { lines, q } = useSheet((state) => state.settled);
  const before = useRef(new Map<number, PosedLine>());
  return useMemo(() => {
    const needs = needsOf(lines.map(({ text }) => text));
    const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
    const entries = lines.map((line, i): [number, PosedLine] => {
      const posed = { line, number: i + 1, needs: needs[i], question: questionOf(line.text, needs[i], q) };
      const old = before.current.get(line.id);
      if (!old || !same(old.question, posed.question)) return [line.id, posed];
      const unmoved = old.line === line && old.number === posed.number && same(old.needs.places, posed.needs.places);
      return [line.id, unmoved ? old : { ...posed, question: old.question }];
    });
    before.current = new Map(entries);
    return before.current;
  }, [lines, q]);
}

/** How many of these lines to draw now. Those that are new to the page come a few at a time. */
export function useDrawn(ids: readonly number[]): number {
  const [drawn, [, again]] = [useRef(new Set<number>()), useState(0)];
  let fresh = 0;
  const stop = ids.findIndex((id) => !drawn.current.has(id) && ++fresh > LINES_A_TURN);
  const count = stop < 0 ? ids.length : stop;
  useEffect(() => {
    drawn.current = new Set(ids.slice(0, count));
    const timer = count < ids.length ? setTimeout(() => again((turn) => turn + 1)) : undefined;
    return () => clearTimeout(timer);
  });
  return count;
}
