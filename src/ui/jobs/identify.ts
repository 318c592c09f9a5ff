/** An entry lives as long as its object. */
const numbers = new WeakMap<object, number>();
let next = 1;

/** A short key for objects that are too large to compare as JSON. A kept outcome stays one object, so it keeps its key. */
export function identify(...objects: readonly (object | undefined)[]): string {
  const numberOf = (object: object): number | undefined =>
    (numbers.has(object) ? numbers : numbers.set(object, next++)).get(object);
  return objects.map((object) => object && numberOf(object)).join();
}
