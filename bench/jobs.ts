import { irrOfGenerators } from "./generated.ts";
import type { Job, Targets } from "./job.ts";
import { LOOPS } from "./loops.ts";
import { GapTable, gapMolien, lie, lieModule, lrcalc } from "./peers.ts";

export interface Section {
  readonly name: string;
  readonly title: string;
  readonly jobs: readonly Job[];
}

const SHAPE_30 = "[8,6,5,4,3,2,1,1]";
const ROW_30 = `Position(CharacterParameters(t), [1, ${SHAPE_30}])`;
export const S30 = new GapTable('"Symmetric", 30', [ROW_30, ROW_30]);
const A24 = new GapTable('"Alternating", 24', ["400", "700"]);
const GL32 = new GapTable('"GL2", 32', ["400", "700"]);
const B14 = new GapTable('"WeylB", 14');

function square(shape: string, rest: Partial<Job>): Job {
  const n = (JSON.parse(shape) as number[]).reduce((a, b) => a + b);
  return { name: `square-${n}`, note: `n = ${n}`, args: ["decompose", `${shape}^2`], ...rest };
}

function schurSquare(shape: readonly number[], rest: Targets): Job {
  const name = `lr-${shape.reduce((a, b) => a + b)}`;
  return { name, args: ["expand", `s[${shape}]^2`], peer: lrcalc(shape), ...rest };
}

function plethysm(a: number, b: number, rest: Partial<Job>): Job {
  return { name: `plethysm-${a}-${b}`, args: ["expand", `plethysm(s[${a}],s[${b}])`], ...rest };
}

function table(name: string, group: string, inGap: GapTable, overPeer: number): Job {
  return { name, args: ["table", group, "--order", "gap", "--format", "gap"], peer: inGap.table(), overPeer };
}

function product(name: string, group: string, inGap: GapTable): Job {
  const args = ["decompose", "X.400*X.700", "--group", group];
  return { name, args, peer: inGap.product(args[1], group), overPeer: 5 };
}

function generated(name: string, group: string, overPeer: number): Job {
  return { name, args: ["table", group, "--format", "gap"], peer: irrOfGenerators(group), overPeer, megabytes: 300 };
}

export const SECTIONS: readonly Section[] = [
  {
    name: "dense",
    title: "Large products and whole tables",
    jobs: [
      square(SHAPE_30, { peer: S30.product(`${SHAPE_30}^2`, "S30"), megabytes: 80 }),
      square("[10,8,6,5,4,3,2,1,1]", { overG: 70, megabytes: 150 }),
      square("[11,9,7,6,5,4,3,2,2,1]", { overG: 20, megabytes: 250 }),
      square("[12,10,9,7,6,5,4,3,2,1,1]", { overG: 2, megabytes: 1000 }),
      square("[11,10,9,8,7,6,5,4,3,2,1]", { overG: 0.5, megabytes: 2000 }),
      { name: "stats-30", args: ["stats", "S30"], peer: S30.zeros(), overG: 60, megabytes: 150 },
      { name: "stats-30-permutation", args: ["stats", "S30", "--permutation"], overG: 5, megabytes: 300 },
      { name: "stats-40", args: ["stats", "S40"], overG: 1, megabytes: 400 },
    ],
  },
  {
    name: "short",
    title: "Symmetric functions and short answers",
    jobs: [
      schurSquare([6, 5, 4, 3, 2], {}),
      schurSquare([7, 6, 5, 4, 3, 2, 1], { overPeer: 20, megabytes: 200 }),
      schurSquare([8, 7, 6, 5, 4, 3], { overG: 25, megabytes: 300 }),
      plethysm(5, 10, { peer: lie(5, 10), overPeer: 15, megabytes: 100 }),
      plethysm(7, 7, { overG: 30, megabytes: 200 }),
      plethysm(8, 8, { overG: 4, megabytes: 500 }),
      { name: "shallow", args: ["decompose", "[998,2]*[400,300,200,100]"], overG: 100, megabytes: 100 },
      { name: "two-rows", args: ["eval", "g([131,39,19,11],[110,90],[120,80])"], overG: 50, megabytes: 150 },
      { name: "value", args: ["value", "[40,36,30,24,20,16,12,10,6,4,2]", "[2^100]"] },
    ],
  },
  {
    name: "generated",
    title: "Tables from generators",
    jobs: [
      generated("table-m12", "M12", 3),
      generated("table-wreath", "S4 wr S3", 3),
      generated("table-psl", "PSL(2,31)", 3),
      generated("table-sylow", "Sylow(2,S16)", 5),
    ],
  },
  {
    name: "graded",
    title: "Series and GL(d)",
    jobs: [
      { name: "molien-7", args: ["eval", "molien([5,1,1])"], peer: gapMolien([5, 1, 1]), overPeer: 5 },
      { name: "su4", args: ["eval", "sym(8, weight(2,1,1)) in SU(4)"], peer: lieModule(8, [2, 1, 1]), overPeer: 5 },
      ...Object.entries({
        "molien-8": "molien([5,2,1])",
        weingarten: "sum(dim(x)^2 * value(x, [10]) / gldim(d, x) for x in partitions(10)) / 10!^2",
        "principal-specialization": "h[15][s[1]/(1-q)]",
      }).map(([name, text]) => ({ name, args: ["eval", text], overG: 10, megabytes: 300 })),
    ],
  },
  {
    name: "groups",
    title: "Other groups, subgroups and matrices",
    jobs: [
      table("table-a24", "A24", A24, 5),
      product("product-a24", "A24", A24),
      table("table-gl", "GL(2,32)", GL32, 5),
      product("product-gl", "GL(2,32)", GL32),
      table("table-b14", "B14", B14, 10),
      {
        name: "product-b20",
        args: ["decompose", "[[4,3,2,1],[4,3,2,1]]*[[5,4,2],[4,3,1,1]]", "--group", "B20"],
        overG: 10,
      },
      { name: "restriction", args: ["decompose", `res(${SHAPE_30}, S15xS15)`], overG: 10 },
      { name: "classes", args: ["eval", "C[2^17]*C[3^11,1]"], seconds: 1 },
      ...["seminormal", "natural", "orthogonal"].map((form) => ({
        name: `matrix-${form}`,
        args: ["eval", `matrix([4,3,2,1], (1,2,3,4,5,6,7,8,9,10), ${form})`],
        overG: 10,
      })),
    ],
  },
  { name: "loops", title: "Many questions at once", jobs: LOOPS },
];
