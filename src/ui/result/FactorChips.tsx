import { type ReactNode, useMemo } from "react";
import { factorsOf, timesTaken } from "../../language/parse/factors.ts";
import { Label } from "../common/Label.tsx";
import { takeFactor, useStore, useView } from "../state/store.ts";

const MOST_CHIPS = 12;

/** The rows or classes in the product, each with buttons to take it once less or once more. */
export function FactorChips(): ReactNode {
  const [expression, group] = [useView("expr"), useStore((state) => state.group)];
  const factors = useMemo(() => factorsOf(expression, group), [expression, group]);
  const keys = [...new Set(factors.flatMap((factor) => factor.key ?? []))].slice(0, MOST_CHIPS);
  return keys.map((key) => (
    <span className="chip" key={key}>
      <button type="button" aria-label={`Take ${key} once less`} onClick={() => takeFactor(key, (count) => count - 1)}>
        −
      </button>
      <span>
        {key.slice(0, key.indexOf("["))}
        <Label label={key.slice(key.indexOf("["))} form={group.labels} />
        {timesTaken(factors, key) > 1 && <sup>{timesTaken(factors, key)}</sup>}
      </span>
      <button type="button" aria-label={`Take ${key} once more`} onClick={() => takeFactor(key, (count) => count + 1)}>
        +
      </button>
    </span>
  ));
}
