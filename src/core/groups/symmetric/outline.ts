import { factorial } from "../../numbers/integers.ts";
import { partitionNumber } from "../../partitions/ranking.ts";
import { LIMITS } from "../../work/limits.ts";
import type { FamilyOutline } from "../outline.ts";

export const outline: FamilyOutline = {
  title: "Symmetric",
  letter: "n",
  spellings: /^(?:symmetric(?:group)?|sym|s|σ|\\sigma)/,
  domain: {
    whyInvalid: () => undefined,
    limits: LIMITS.symmetric,
    labelledByPartitions: true,
    labels: "partition",
    rational: true,
  },
  name: (n) => `S${n}`,
  order: factorial,
  classCount: partitionNumber,
};
