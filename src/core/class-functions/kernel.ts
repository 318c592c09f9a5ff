import { checkReach } from "../groups/families.ts";
import type { Label } from "../groups/group.ts";
import { indicatorOf, kernelOf } from "../groups/irreducibles.ts";
import { type Cyclotomic, dotProduct, equals } from "../numbers/value.ts";
import type { Steps } from "../work/steps.ts";
import { adams, labelOf, namedCharacter } from "./build.ts";
import { estimateInnerProduct, innerProduct } from "./coefficients.ts";
import { estimate } from "./estimate.ts";
import { Evaluation } from "./evaluate.ts";
import type { ClassFunction } from "./graph.ts";
import { linearTerms } from "./linear.ts";

/** The two functions whose inner product is the indicator. */
function squaresAndTrivial(f: ClassFunction): [ClassFunction, ClassFunction] {
  return [adams(f, 2), namedCharacter(f.group, "triv")];
}

/** About how many seconds `indicator` takes. It refuses a function that is past a limit. */
export function estimateIndicator(f: ClassFunction): number {
  return linearTerms(f) ? 0 : estimateInnerProduct(...squaresAndTrivial(f));
}

/** The Frobenius–Schur indicator: the mean of f(g²) over the group. */
export function* indicator(f: ClassFunction): Steps<Cyclotomic> {
  const terms = linearTerms(f);
  if (!terms) return yield* innerProduct(...squaresAndTrivial(f));
  return dotProduct(
    terms.map(([label]) => BigInt(indicatorOf(f.group, label))),
    terms.map(([, c]) => c),
  );
}

/** The classes on which f has its value at the identity. For a character, they make up the kernel of its representation. */
export function kernel(f: ClassFunction): Label[] {
  const [{ group }, label] = [f, labelOf(f)];
  checkReach(group, "row");
  if (label) return kernelOf(group, label);
  estimate(f, "row");
  const values = new Evaluation().values(f);
  return values.flatMap((value, j) => (equals(value, values[0]) ? [group.classes.at(j)] : []));
}
