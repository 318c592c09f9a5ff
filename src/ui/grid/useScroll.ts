import { type RefObject, useEffect, useMemo, useRef, useState } from "react";
import { ORIGIN, type Point, useSize } from "../common/useSize.ts";
import { ScaledAxis } from "./scale.ts";

export interface Scroll {
  readonly ref: RefObject<HTMLDivElement | null>;
  /** The size of the visible area, and of the element that gives the scroll bars their length. */
  readonly viewport: Point;
  readonly extent: Point;
  readonly offset: Point;
  scrollTo(offset: Point): void;
  onScroll(): void;
}

/** After this long without scrolling, the scroll bars are moved to where the content is. */
const REST_MILLISECONDS = 200;

/** Scrolling over content of any size, on both axes. What is `fitted` is all in view, without waiting a frame to be measured. */
export function useScroll(width: number, height: number, fitted: boolean = false): Scroll {
  const [ref, measured] = useSize();
  const viewport = fitted ? { x: width, y: height } : measured;
  const [offset, setOffset] = useState(ORIGIN);
  const latest = useRef({ offset, native: ORIGIN, timer: 0 });
  const axes = useMemo(
    () => ({ x: new ScaledAxis(width, viewport.x), y: new ScaledAxis(height, viewport.y) }),
    [width, height, viewport.x, viewport.y],
  );

  useEffect(() => () => clearTimeout(latest.current.timer), []);

  function moveTo(next: Point, element: HTMLDivElement): void {
    clearTimeout(latest.current.timer);
    latest.current.native = { x: element.scrollLeft, y: element.scrollTop };
    if (next.x === latest.current.offset.x && next.y === latest.current.offset.y) return;
    latest.current.offset = next;
    setOffset(next);
  }

  function scrollTo({ x, y }: Point): void {
    const element = ref.current;
    if (!element) return;
    const next = { x: axes.x.clamp(x), y: axes.y.clamp(y) };
    const [left, top] = [axes.x.toNative(next.x), axes.y.toNative(next.y)];
    if (Math.abs(element.scrollLeft - left) >= 1) element.scrollLeft = left;
    if (Math.abs(element.scrollTop - top) >= 1) element.scrollTop = top;
    moveTo(next, element);
  }

  function rest(element: HTMLDivElement): void {
    const { offset: reached, native } = latest.current;
    // The browser reports a move only at the next frame. Setting the bars before then would undo it.
    if (element.scrollLeft === native.x && element.scrollTop === native.y) scrollTo(reached);
  }

  function onScroll(): void {
    const element = ref.current as HTMLDivElement;
    const { offset: before, native } = latest.current;
    moveTo(
      {
        x: axes.x.follow(before.x, native.x, element.scrollLeft),
        y: axes.y.follow(before.y, native.y, element.scrollTop),
      },
      element,
    );
    latest.current.timer = window.setTimeout(() => rest(element), REST_MILLISECONDS);
  }

  const clamped = { x: axes.x.clamp(offset.x), y: axes.y.clamp(offset.y) };
  return { ref, viewport, extent: { x: axes.x.extent, y: axes.y.extent }, offset: clamped, scrollTo, onScroll };
}
