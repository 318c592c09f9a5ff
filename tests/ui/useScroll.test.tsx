// @vitest-environment jsdom
import { act, cleanup, fireEvent, render } from "@testing-library/react";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ScaledAxis } from "../../src/ui/grid/scale.ts";
import { useScroll } from "../../src/ui/grid/useScroll.ts";

const HEIGHT = 30_000_000;
const axis = new ScaledAxis(HEIGHT, 0);

function Scroller() {
  const { ref, offset, onScroll } = useScroll(100, HEIGHT);
  return (
    <div ref={ref} onScroll={onScroll}>
      {offset.y}
    </div>
  );
}

function scroller() {
  const element = render(<Scroller />).container.firstElementChild;
  fireEvent.scroll(element, { target: { scrollTop: 1_000_000 } });
  return element;
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal(
    "ResizeObserver",
    class {
      observe() {}
      disconnect() {}
    },
  );
});

afterEach(() => {
  cleanup();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("at rest, the scroll bar moves to where a turn of the wheel left the content", () => {
  const element = scroller();
  fireEvent.scroll(element, { target: { scrollTop: 1_001_000 } });
  act(() => vi.runAllTimers());
  expect(element.scrollTop).toBeLessThan(1_000_200);
  expect(element.scrollTop).toBe(axis.toNative(Number(element.textContent)));
});

test("a move that the browser has not yet reported is not undone by coming to rest", () => {
  const element = scroller();
  element.scrollTop = 2_000_000;
  act(() => vi.runAllTimers());
  fireEvent.scroll(element);
  expect(Number(element.textContent)).toBe(HEIGHT / 2);
});
