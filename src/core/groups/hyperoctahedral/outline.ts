import { factorial } from "../../numbers/integers.ts";
import { LIMITS } from "../../work/limits.ts";
import type { FamilyOutline } from "../outline.ts";
import { countBipartitions } from "./labels.ts";

export const outline: FamilyOutline = {
  title: "Hyperoctahedral",
  letter: "n",
  spellings: /^(?:hyperoctahedral(?:group)?|signedpermutations|weylb|w\(b|b|[scz]2(?:\\?wr|≀)s)/,
  domain: {
    whyInvalid: (n) => (n === 0 ? "B0 is not defined: signed permutations start at B1, of order 2." : undefined),
    limits: LIMITS.hyperoctahedral,
    labelledByPartitions: false,
    labels: "bipartition",
    rational: true,
  },
  name: (n) => `B${n}`,
  order: (n) => factorial(n) << BigInt(n),
  classCount: (n) => BigInt(countBipartitions(n)),
};
