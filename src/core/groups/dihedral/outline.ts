import { LIMITS } from "../../work/limits.ts";
import type { FamilyOutline } from "../outline.ts";

export const outline: FamilyOutline = {
  title: "Dihedral",
  letter: "n",
  spellings: /^dih/,
  domain: {
    whyInvalid: (n) => (n === 0 ? "Dih0 is not a finite group: dihedral groups start at Dih1, of order 2." : undefined),
    limits: LIMITS.dihedral,
    labelledByPartitions: false,
    labels: "pair",
    rational: false,
  },
  name: (n) => `Dih${n}`,
  order: (n) => BigInt(2 * n),
  classCount: (n) => BigInt(n % 2 === 0 ? n / 2 + 3 : (n + 3) / 2),
};
