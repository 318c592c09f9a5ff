import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gap, rimhook } from "../scripts/programs.ts";
import { folder, measureGap, measureRimhook, timeNode } from "./measure.ts";
import { printHeader, printLine, printRatioHeader, printRow, rounded } from "./report.ts";

const SHAPES = {
  20: "[6,5,4,3,2]",
  25: "[7,6,4,3,2,2,1]",
  30: "[8,6,5,4,3,2,1,1]",
  35: "[9,7,6,5,3,2,2,1]",
  40: "[10,8,6,5,4,3,2,1,1]",
  45: "[10,8,7,6,5,3,3,2,1]",
  50: "[11,9,7,6,5,4,3,2,2,1]",
};

/** Each job, how many times faster than G it should be, its most megabytes, and how often it is timed. */
const JOBS: readonly (readonly [args: string[], target: number, megabytes: number | undefined, runs: number])[] = [
  [["decompose", `${SHAPES[30]}^2`], 100, 150, 15],
  [["decompose", `${SHAPES[40]}^2`], 20, 300, 5],
  [["decompose", `${SHAPES[50]}^2`], 3, 800, 3],
  [["stats", "S30"], 60, 150, 9],
  [["stats", "S30", "--permutation"], 5, 300, 3],
  [["stats", "S40"], 1, 400, 1],
  [["expand", "plethysm(s[6],s[6])"], 10, undefined, 3],
  [["expand", "s[6,5,4,3,2]^2"], 10, undefined, 3],
];

/** The nonzero multiplicities in GAP's order, as "[k,m]" for m × X.k. */
function numberedTerms(expression: string, group: string): string {
  const terms = rimhook("decompose", expression, "--group", group, "--format", "gap-display").matchAll(
    /(?:(\d+) )?X\.(\d+)/g,
  );
  return JSON.stringify([...terms].map(([, multiplicity = "1", k]) => `${k}:${multiplicity}`));
}

const GAP_TERMS = 'List(Filtered([1..Length(m)], k -> m[k] <> 0), k -> Concatenation(String(k), ":", String(m[k])))';

function gapProduct(table: string, first: string, second: string): string[] {
  return [
    `t := CharacterTable(${table});; irr := Irr(t);;`,
    `m := MatScalarProducts(t, irr, [irr[${first}] * irr[${second}]])[1];;`,
  ];
}

/** Times GAP on S_30 and checks that it agrees. Returns G, its time for the table, and its time for the whole product. */
export function symmetricInGap(): { table: number; product: number } {
  const row = `Position(CharacterParameters(t), [1, ${SHAPES[30]}])`;
  const { steps, process, output } = measureGap(
    gapProduct('"Symmetric", 30', row, row),
    `[${GAP_TERMS}, Sum(irr, row -> Number(row, IsZero))]`,
  );
  const [terms, zeros] = JSON.parse(output) as [string[], number];
  assert.equal(numberedTerms(`${SHAPES[30]}^2`, "S30"), JSON.stringify(terms));
  assert.equal(JSON.parse(rimhook("stats", "S30", "--format", "json")).zeros, String(zeros));
  console.log(
    `G = ${rounded(steps[0])} s. GAP agrees on all ${terms.length} multiplicities, and on the ${zeros} zeros of the table.`,
  );
  return { table: steps[0], product: process };
}

export function commandRows(inGap: { table: number; product: number } | undefined): void {
  console.log(`Node alone starts in ${rounded(timeNode(["-e", "0"], 9))} s.`);
  printRatioHeader("The command line", "G");
  for (const [index, [args, target, mostMegabytes, runs]] of JOBS.entries()) {
    const measured = measureRimhook(args, runs);
    printRow({ job: `\`${args.join(" ")}\``, ...measured, peer: inGap?.table, target, mostMegabytes });
    if (index === 0 && inGap)
      printRow({
        job: "the same, against GAP's whole process for that product",
        seconds: measured.seconds,
        peer: inGap.product,
        target: 50,
      });
  }
}

export function familyRows(withGap: boolean): void {
  printRatioHeader("Other families, against GAP's whole process for the same job", "GAP");
  for (const [group, table] of [
    ["A24", '"Alternating", 24'],
    ["GL(2,32)", '"GL2", 32'],
  ]) {
    const peer = withGap ? measureGap(gapProduct(table, "400", "700"), GAP_TERMS) : undefined;
    const whole = measureRimhook(["table", group, "--order", "gap", "--format", "gap"], 7);
    const aligned = measureRimhook(["table", group], 7);
    if (peer) {
      assert.equal(numberedTerms("X.400*X.700", group), JSON.stringify(JSON.parse(peer.output)));
      writeFileSync(join(folder, "table.g"), whole.output);
      const same = `Read("${join(folder, "table.g")}"); Print(List(Irr(tbl), ValuesOfClassFunction) = List(Irr(CharacterTable(${table})), ValuesOfClassFunction), "\\n");`;
      assert.equal(gap(same, folder).trim(), "true");
    }
    const tablePeer = peer && peer.process - peer.steps[1];
    printRow({ job: `\`table ${group} --format gap\``, ...whole, peer: tablePeer, target: 5 });
    printRow({ job: `\`table ${group}\`, as aligned text`, ...aligned, peer: tablePeer, target: 5 });
    printRow({
      job: `\`decompose X.400*X.700\` in ${group}`,
      ...measureRimhook(["decompose", "X.400*X.700", "--group", group], 5),
      peer: peer?.process,
      target: 5,
    });
  }
  const [small, large] = [5, 999983].map(
    (q) => measureRimhook(["value", "[4,7]", "[4,1]", "--group", `GL(2,${q})`], 9).seconds,
  );
  console.log(`\nOne value takes ${rounded(small)} s in GL(2,5), and ${rounded(large)} s in GL(2,999983).`);
}

export function growthRows(): void {
  printHeader("Growth: the square of a large irreducible", "n", "shape", "seconds", "peak MB");
  for (const [n, shape] of Object.entries(SHAPES)) {
    const { seconds, megabytes } = measureRimhook(["decompose", `${shape}^2`], 3);
    printLine(n, `\`${shape}\``, rounded(seconds), Math.round(megabytes));
  }
}
