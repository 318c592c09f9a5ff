import { InputError } from "../core/errors.ts";
import { readRaw, writtenParts } from "../language/parse/partition.ts";
import { compactLabel, hasNames } from "../language/write/labels.ts";
import { type Packed, unpackFrom } from "../worker/packed.ts";
import type { RowKind } from "./column.ts";
import { type Chosen, placesOf } from "./rows.ts";

/* The job behind Find. It is apart from the other jobs on rows, since it alone reads typed text. */

/** Finds labels that begin with the typed parts, or if it is no list of parts, those that hold the typed text. */
function matcher({ of, group, form }: RowKind, search: string): (label: string) => boolean {
  try {
    if (form.join() === "partition") {
      const start = `[${writtenParts(readRaw(search.replace(/^\s*\[([^\]]*)$/, "[$1]")))}`;
      // For all large n the first part stands for the rest of n, so a search is for the others.
      const padded = of === "characters" && group === undefined;
      return (label) => {
        const rest = padded ? label.replace(/n(-\d+,)?/, "") : label;
        return start === "[" || (rest.startsWith(start) && /[,\]]/.test(rest[start.length]));
      };
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  // χ₁₂ is found by 12 or by X.12, and r² by r^2.
  const plain = (text: string): string =>
    text
      .normalize("NFKC")
      .replace(/[\s^_]/g, "")
      .replace(/X\.?|chi/g, "χ")
      .replaceAll("×", "x")
      .replaceAll("−", "-");
  if (hasNames(form) && !search.includes("["))
    return (label) => plain(compactLabel(label, form)).includes(plain(search));
  const typed = search.replace(/\s/g, "").replaceAll("×", "x").replaceAll("−", "-");
  return (label) => label.includes(typed) || compactLabel(label, form).includes(typed);
}

export function findRows(input: Chosen & { kind: RowKind; labels: readonly Packed[]; search: string }): Int32Array {
  const matches = matcher(input.kind, input.search);
  return placesOf(input).filter((row) => matches(unpackFrom(input.labels, row)));
}
