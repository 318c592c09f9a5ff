import { factorize } from "../../numbers/integers.ts";
import { LIMITS } from "../../work/limits.ts";
import type { FamilyOutline } from "../outline.ts";

export const outline: FamilyOutline = {
  title: "GL(2,q)",
  letter: "q",
  spellings: /^(?:gl|generallineargroup)(?:\(2,|2(?=\())/,
  domain: {
    whyInvalid: (q) =>
      factorize(q).length === 1
        ? undefined
        : `GL(2,${q}) does not exist: ${q} is not a prime power, so no field has that size.`,
    limits: LIMITS.generalLinear,
    labelledByPartitions: false,
    labels: "pair",
    rational: false,
  },
  name: (q) => `GL(2,${q})`,
  order: (q) => (BigInt(q) ** 2n - 1n) * BigInt(q) * BigInt(q - 1),
  classCount: (q) => BigInt(q) ** 2n - 1n,
};
