import { factorial } from "../../numbers/integers.ts";
import { countSelfConjugate, partitionNumber } from "../../partitions/ranking.ts";
import { LIMITS } from "../../work/limits.ts";
import type { FamilyOutline } from "../outline.ts";

export const outline: FamilyOutline = {
  title: "Alternating",
  letter: "n",
  spellings: /^(?:alternating(?:group)?|alt|a)/,
  domain: {
    whyInvalid: (n) => (n === 0 ? "A0 is not defined: alternating groups start at A1." : undefined),
    limits: LIMITS.alternating,
    labelledByPartitions: true,
    labels: "partition",
    rational: false,
  },
  name: (n) => `A${n}`,
  order: (n) => (n < 2 ? 1n : factorial(n) / 2n),
  // A conjugate pair of partitions gives one character, and a self-conjugate partition two.
  classCount: (n) => (n < 2 ? 1n : (partitionNumber(n) + 3n * BigInt(countSelfConjugate(n))) / 2n),
};
