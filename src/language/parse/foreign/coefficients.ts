import { type ForeignForm, follows, type Piece, type Place, pastBracket } from "./form.ts";

/* Numbers that papers write with partitions as scripts: c^λ_{μ,ν}, K_{λ,μ}, g_{λ,μ,ν}, f^λ and z_μ. */

type Stretch = readonly [from: number, to: number];

/** The partitions in the script that begins at `at`, and where it ends. Each is a bracket, a name or a run of digits. */
function script(place: Place, at: number): { items: Stretch[]; end: number } | undefined {
  const end = pastBracket(place, at + 1) ?? (["name", "number"].includes(place.peek(at + 1).kind) ? at + 2 : undefined);
  if (!end) return undefined;
  if (place.peek(at + 1).text !== "{") return { items: [[at + 1, end]], end };
  const items: Stretch[] = [];
  for (let i = at + 2; i < end - 1; ) {
    let next = pastBracket(place, i) ?? i + 1;
    if (place.peek(i).kind === "number")
      while (next < end - 1 && ![",", ";", "("].includes(place.peek(next).text))
        next = pastBracket(place, next) ?? next + 1;
    if (![",", ";"].includes(place.peek(i).text)) items.push([i, next]);
    i = next;
  }
  return { items, end };
}

/** The letter with these scripts is the operation, on the partitions of the upper script and then those of the lower. */
function scripted(letter: string, name: string, ...counts: (readonly [upper: number, lower: number])[]): ForeignForm {
  return {
    begins: [letter],
    rewrite(place) {
      const scripts: Record<string, Stretch[]> = { "^": [], _: [] };
      let length = 1;
      while (["^", "_"].includes(place.peek(length).text)) {
        const found = script(place, length);
        if (!found) return undefined;
        scripts[place.peek(length).text].push(...found.items);
        length = found.end;
      }
      const [upper, lower] = [scripts["^"], scripts._];
      const all = [...upper, ...lower];
      const lone = counts[0][0] + counts[0][1] === 1;
      // With room for one partition, commas part its parts.
      const items: Stretch[] =
        lone && all.length > 1 && (upper.length === 0 || lower.length === 0)
          ? [[all[0][0], all[all.length - 1][1]]]
          : all;
      if (
        lone ? items.length !== 1 : !counts.some(([above, below]) => upper.length === above && lower.length === below)
      )
        return undefined;
      // f^2 and f^{10} are powers of a name that was never bound.
      const [from, to] = items[0];
      if (lone && to === from + 1 && /^\d$|^\d*0/.test(place.peek(from).text)) return undefined;
      const written = (item: Stretch): Piece[] =>
        place.peek(item[0]).kind === "name" && item[1] === item[0] + 1 && !place.peek(item[0]).isBound
          ? [item]
          : ["S_{", item, "}"];
      return {
        length,
        pieces: [`${name}(`, ...items.flatMap((item, i) => [...(i > 0 ? [","] : []), ...written(item)]), ")"],
      };
    },
  };
}

const centralizer: ForeignForm = {
  begins: ["z"],
  rewrite(place) {
    const end = follows(place, 1, "_") && script(place, 1)?.end;
    return end
      ? { length: end, pieces: ["centralizer(", follows(place, 2, "{") ? [3, end - 1] : [2, end], ")"] }
      : undefined;
  },
};

export const COEFFICIENTS: readonly ForeignForm[] = [
  centralizer,
  scripted("c", "lr", [1, 2]),
  scripted("K", "kostka", [0, 2]),
  scripted("g", "kronecker", [0, 3], [1, 2]),
  scripted("f", "dim", [1, 0]),
];
