import { type RefObject, useLayoutEffect, useRef, useState } from "react";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export const ORIGIN: Point = { x: 0, y: 0 };

/** A ref for an element that is always drawn, and the size in pixels of what it can show. */
export function useSize(): [RefObject<HTMLDivElement | null>, Point] {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState(ORIGIN);
  useLayoutEffect(() => {
    const element = ref.current as HTMLDivElement;
    const measure = (): void => {
      const [x, y] = [element.clientWidth, element.clientHeight];
      setSize((before) => (before.x === x && before.y === y ? before : { x, y }));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, size];
}
