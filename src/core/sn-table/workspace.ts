import type { Partition } from "../partitions/partition.ts";
import { MonomialOperators } from "./monomial-operators.ts";
import { PairedOperators } from "./paired-operators.ts";
import { RULES, type TableKind } from "./rules.ts";
import { ShapeGraph } from "./shape-graph.ts";
import { Transform } from "./transform.ts";

/** A shape graph is dropped once it holds this many shapes, about 60 MB. */
const MOST_SHAPES = 80_000;

/** All that is worth keeping between questions about one S_n. Each part is built when first used. */
export class Workspace {
  readonly n: number;
  readonly monomials = new MonomialOperators();
  private builtPaired: PairedOperators | undefined;
  private builtTransform: Transform | undefined;
  private lastWithin: { readonly key: string; readonly transform: Transform } | undefined;
  private readonly graphs: Partial<Record<TableKind, ShapeGraph>> = {};

  constructor(n: number) {
    this.n = n;
  }

  get paired(): PairedOperators {
    this.builtPaired ??= new PairedOperators(this.n);
    return this.builtPaired;
  }

  get transform(): Transform {
    this.builtTransform ??= new Transform(this.n);
    return this.builtTransform;
  }

  /** The transform for the rows within a shape. The last one is kept. */
  transformWithin(outer: Partition): Transform {
    const key = outer.join();
    if (this.lastWithin?.key !== key) this.lastWithin = { key, transform: new Transform(this.n, outer) };
    return this.lastWithin.transform;
  }

  graph(kind: TableKind): ShapeGraph {
    const kept = this.graphs[kind];
    const graph = kept && kept.size <= MOST_SHAPES ? kept : new ShapeGraph(RULES[kind]);
    this.graphs[kind] = graph;
    return graph;
  }
}

/** Those up to this n take a few megabytes in all. */
const SMALL_N = 25;
const small: Workspace[] = [];
let current: Workspace | undefined;

/** The workspace for n. Beside the small ones a thread keeps one, so asking about another large n frees the last. */
export function workspace(n: number): Workspace {
  if (n <= SMALL_N) {
    small[n] ??= new Workspace(n);
    return small[n];
  }
  if (current?.n !== n) current = new Workspace(n);
  return current;
}
