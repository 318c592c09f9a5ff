import { MonomialOperators } from "./monomial-operators.ts";
import { ResidueVectors } from "./residue-vectors.ts";
import { RULES, type TableKind } from "./rules.ts";
import { ShapeGraph } from "./shape-graph.ts";
import { StripOperators } from "./strip-operators.ts";

/** A shape graph is dropped once it holds this many shapes, about 60 MB. */
const MOST_SHAPES = 80_000;

/** All that is worth keeping between questions about one S_n. Each part is built when first used. */
export class Workspace {
  readonly n: number;

  readonly monomials = new MonomialOperators();
  /** The degrees of the irreducibles, by rank; filled by `degrees`. */
  degrees: readonly bigint[] | undefined;
  private builtStrips: StripOperators | undefined;
  private builtVectors: ResidueVectors | undefined;
  private readonly graphs: Partial<Record<TableKind, ShapeGraph>> = {};

  constructor(n: number) {
    this.n = n;
  }

  get strips(): StripOperators {
    this.builtStrips ??= new StripOperators(this.n);
    return this.builtStrips;
  }

  get vectors(): ResidueVectors {
    this.builtVectors ??= new ResidueVectors(this.strips);
    return this.builtVectors;
  }

  graph(kind: TableKind): ShapeGraph {
    const kept = this.graphs[kind];
    const graph = kept && kept.size <= MOST_SHAPES ? kept : new ShapeGraph(RULES[kind]);
    this.graphs[kind] = graph;
    return graph;
  }
}

let current: Workspace | undefined;

/** The workspace for n. A thread keeps one, so asking about another n frees the last. */
export function workspace(n: number): Workspace {
  if (current?.n !== n) current = new Workspace(n);
  return current;
}
