import { expect, test } from "vitest";
import { quotientOf, weightOf } from "../../../src/core/partitions/abacus.ts";
import { blockOf, blockSize, coreOf } from "../../../src/core/partitions/blocks.ts";
import { borderStrips } from "../../../src/core/partitions/border-strips.ts";
import { hookLengths } from "../../../src/core/partitions/partition.ts";
import { partitions } from "../../../src/core/partitions/ranking.ts";

function plainCore(shape, p) {
  const [strip] = borderStrips(shape, p);
  return strip ? plainCore(strip.shape, p) : shape;
}

const hooks = (shapes) => shapes.flatMap((shape) => hookLengths(shape).flat()).sort((a, b) => a - b);

test.each([2, 3, 4, 5, 13])("cores, quotients and blocks for p = %i agree with removing strips, to n = 11", (p) => {
  for (let n = 0; n <= 11; n++) {
    const shapes = [...partitions(n)].reverse();
    for (const shape of shapes) {
      const core = plainCore(shape, p);
      const divisible = hooks([shape]).filter((hook) => hook % p === 0);
      const block = shapes.filter((other) => String(plainCore(other, p)) === String(core));
      expect(coreOf(shape, p)).toEqual(core);
      expect(weightOf(shape, p)).toBe(divisible.length);
      expect(hooks(quotientOf(shape, p))).toEqual(divisible.map((hook) => hook / p));
      expect([blockOf(shape, p), blockSize(shape, p)]).toEqual([block, BigInt(block.length)]);
    }
  }
});

test("the runners are in the order of the example in Sage's manual", () => {
  expect(quotientOf([7, 7, 5, 3, 3, 3, 1], 3)).toEqual([[2], [1], [2, 2, 2]]);
});

test("a block at large n is listed without the other partitions, and a huge one is refused", () => {
  expect(blockOf([200], 197)).toHaveLength(197);
  expect(() => blockOf([200], 2)).toThrow(/too large to list: it has 1,843,645,820,766 partitions/);
});
