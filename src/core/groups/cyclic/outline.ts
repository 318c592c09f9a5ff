import { LIMITS } from "../../work/limits.ts";
import type { FamilyOutline } from "../outline.ts";

export const outline: FamilyOutline = {
  title: "Cyclic",
  letter: "q",
  spellings: /^(?:cyclic(?:permutation)?(?:group)?|c|z)/,
  domain: {
    whyInvalid: (q) => (q === 0 ? "C0 is not a finite group: a cyclic group has order at least 1." : undefined),
    limits: LIMITS.cyclic,
    labelledByPartitions: false,
    labels: "pair",
    rational: false,
  },
  name: (q) => `C${q}`,
  order: BigInt,
  classCount: BigInt,
};
