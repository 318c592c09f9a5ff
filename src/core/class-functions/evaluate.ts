import { combinationOf, type Scaled, unscaled } from "../groups/class-functions.ts";
import type { Group, Label } from "../groups/group.ts";
import { labelKey, listAll } from "../groups/listing.ts";
import { factorLabels, factorsOfGroup, productLabel } from "../groups/products/labels.ts";
import { outerProduct, withoutRepeats } from "../groups/products/values.ts";
import { symmetric } from "../groups/symmetric/family.ts";
import { factorial, factorize, range } from "../numbers/integers.ts";
import { add, type Cyclotomic, multiply, power } from "../numbers/value.ts";
import { isOdd } from "../partitions/cycle-types.ts";
import { size } from "../partitions/partition.ts";
import { rank } from "../partitions/ranking.ts";
import { block, row, skewValues, valueBudget } from "../sn-table/rows.ts";
import { arithmeticBudget, metered } from "../work/meter.ts";
import { type ClassFunction, type Named, partsOf } from "./character.ts";
import { denominatorOf, isVirtualCharacter } from "./denominator.ts";
import { inducedAt, inducedOnAll } from "./induction.ts";
import { rationalTerms } from "./linear.ts";
import { exteriorPower, schurFunctor, symmetricPower } from "./powers.ts";
import { restrictsFromRow, stagesOf } from "./subgroups.ts";
import { induce } from "./young.ts";

/** Some classes, or `undefined` for all of them in order. */
type Classes = readonly Label[] | undefined;
type Of<Kind extends ClassFunction["kind"]> = ClassFunction & { kind: Kind };

/** How many rows of irreducibles an evaluation keeps, for factors that recur. */
const KEPT_ROWS = 4;

function countCycles({ parameter }: Label, k: number): bigint {
  return BigInt(parameter.filter((part) => part === k).length);
}

/** The cosets that g fixes number |C(g)|/|H| times the elements of H in its class. */
function cosetsValue({ group, subgroup }: Of<"cosets">, label: Label): bigint {
  const count = subgroup.countOfType(label.parameter);
  return count === 0 ? 0n : (group.centralizerOrder(label) * BigInt(count)) / BigInt(subgroup.order);
}

function namedValue(name: Named, group: Group, label: Label): Cyclotomic {
  if (name === "reg") return group.elementOrder(label) === 1n ? group.order : 0n;
  if (name === "sgn") return isOdd(label.parameter) ? -1n : 1n;
  return name === "triv" ? 1n : countCycles(label, 1) - (name === "std" ? 1n : 0n);
}

/** Finds the values of characters: on every class through the fast paths, or on a few classes with no table at all. */
export class Evaluation {
  private readonly recurring: ClassFunction | undefined;
  private recurringValues: readonly Cyclotomic[] | undefined;
  private readonly rows = new Map<string, readonly Cyclotomic[]>();
  /** By group and k: the index of the class of g^k, for each class. */
  private readonly powerMaps = new Map<string, Int32Array>();
  private readonly budget = valueBudget();

  /** The values of `recurring` on every class are found once, for all the expressions that have it within them. */
  constructor(recurring?: ClassFunction) {
    this.recurring = recurring;
  }

  values(character: ClassFunction, classes?: Classes): readonly Cyclotomic[] {
    return unscaled(this.scaled(character, classes));
  }

  /** The values times the character's denominator. */
  scaled(character: ClassFunction, classes?: Classes): Scaled {
    const scale = denominatorOf(character);
    return { values: metered(arithmeticBudget(), () => this.numerators(character, classes)), scale };
  }

  private numerators(character: ClassFunction, classes?: Classes): readonly Cyclotomic[] {
    if (classes || character !== this.recurring) return classes?.length === 0 ? [] : this.compute(character, classes);
    this.recurringValues ??= this.compute(character, undefined);
    return this.recurringValues;
  }

  private compute(character: ClassFunction, classes: Classes): readonly Cyclotomic[] {
    const { group } = character;
    switch (character.kind) {
      case "constant":
        return new Array<Cyclotomic>(classes?.length ?? Number(group.classes.count)).fill(
          multiply(character.value, denominatorOf(character)),
        );
      case "irreducible":
        return classes ? combinationOf(group, [[character.label, 1n]], classes) : this.row(group, character.label);
      case "shape":
        return this.shapeValues(character, classes);
      case "named":
        return (classes ?? listAll(group.classes)).map((label) => namedValue(character.name, group, label));
      case "values": {
        const values = classes?.map((label) => character.values[group.classes.indexOf(label)]) ?? character.values;
        return values.map((value) => multiply(value, denominatorOf(character)));
      }
      case "sum":
        return this.sum(character, classes);
      case "product":
        return this.product(character.parts, classes);
      case "power":
        return this.numerators(character.of, classes).map((value) => power(value, character.k));
      case "adams":
        return this.onPowers(character.of, [character.k], classes, ([value]) => value);
      case "sym":
        return this.powerOf(character.of, character.k, classes, symmetricPower);
      case "ext":
        return this.powerOf(character.of, character.k, classes, exteriorPower);
      case "schur":
        return this.powerOf(character.of, size(character.shape), classes, schurFunctor(character.shape));
      case "cycles":
        return (classes ?? listAll(group.classes)).map(
          (label) => BigInt(character.k) * countCycles(label, character.k),
        );
      case "cosets":
        return (classes ?? listAll(group.classes)).map((label) => cosetsValue(character, label));
      case "box":
        return this.boxed(character.parts, classes);
      case "res":
        return this.restricted(character, classes);
      case "ind":
        return this.induced(character, classes);
    }
  }

  private row(group: Group, label: Label): readonly Cyclotomic[] {
    const key = group.name + labelKey(label);
    const values = this.rows.get(key) ?? combinationOf(group, [[label, 1n]]);
    if (this.rows.size < KEPT_ROWS) this.rows.set(key, values);
    return values;
  }

  private shapeValues({ group, table, shape, inner }: Of<"shape">, classes: Classes): readonly Cyclotomic[] {
    const n = group.parameter;
    const cycleTypes = classes?.map((label) => label.parameter);
    if (cycleTypes)
      return inner.length > 0 ? skewValues(shape, inner, cycleTypes) : block(n, table, [[[shape, 1n]]], cycleTypes)[0];
    const values = inner.length > 0 ? skewValues(shape, inner) : row(n, table, [[shape, 1n]]);
    return group.family === symmetric ? values : listAll(group.classes).map((label) => values[rank(label.parameter)]);
  }

  private product([first, ...others]: readonly ClassFunction[], classes: Classes): readonly Cyclotomic[] {
    return others.reduce(
      (total, part) => this.numerators(part, classes).map((value, j) => multiply(total[j], value)),
      this.numerators(first, classes),
    );
  }

  /** Rational multiples of irreducibles are summed first, as a row of any such sum costs about as much as a row of one. */
  private sum(character: ClassFunction, classes: Classes): readonly Cyclotomic[] {
    const scale = denominatorOf(character);
    const [terms, others] = rationalTerms(partsOf(character), scale);
    let total: readonly Cyclotomic[] | undefined =
      terms.length > 0 ? combinationOf(character.group, terms, classes) : undefined;
    for (const part of others) {
      const factor = scale / denominatorOf(part);
      total = this.numerators(part, classes).map((value, j) => add(total?.[j] ?? 0n, multiply(value, factor)));
    }
    return total as readonly Cyclotomic[];
  }

  /** A power of degree k of f = F/d. Multiplying each eigenvalue by d multiplies it by d^k, and f(g^j) by d^j. */
  private powerOf(
    of: ClassFunction,
    k: number,
    classes: Classes,
    combine: (traces: readonly Cyclotomic[], scale: bigint) => Cyclotomic,
  ): Cyclotomic[] {
    const exponents = range(1, k + 1);
    if (isVirtualCharacter(of)) return this.onPowers(of, exponents, classes, (traces) => combine(traces, 1n));
    const factors = exponents.map((j) => denominatorOf(of) ** BigInt(j - 1));
    return this.onPowers(of, exponents, classes, (traces) =>
      combine(
        traces.map((trace, j) => multiply(trace, factors[j])),
        factorial(k),
      ),
    );
  }

  /** At each class g, `combine` of the values f(g^k) for the given k. */
  private onPowers(
    of: ClassFunction,
    exponents: readonly number[],
    classes: Classes,
    combine: (traces: readonly Cyclotomic[]) => Cyclotomic,
  ): Cyclotomic[] {
    const { group } = of;
    if (!classes) {
      const [values, maps] = [this.numerators(of), exponents.map((k) => this.powerMap(group, k))];
      return values.map((_, j) => combine(maps.map((map) => values[map[j]])));
    }
    this.budget.spend(classes.length * exponents.length * (10 * exponents.length + 200));
    const powers = classes.map((label) => exponents.map((k) => group.powerMap(label, k)));
    const distinct = new Map(powers.flat().map((label) => [labelKey(label), label]));
    const values = this.numerators(of, [...distinct.values()]);
    const positions = new Map([...distinct.keys()].map((key, i) => [key, i]));
    return powers.map((labels) => combine(labels.map((label) => values[positions.get(labelKey(label)) as number])));
  }

  /** Maps for a composite k are composed from those for its factors. */
  private powerMap(group: Group, k: number): Int32Array {
    const key = `${group.name}^${k}`;
    let map = this.powerMaps.get(key);
    if (map) return map;
    const { classes } = group;
    const prime = factorize(k)[0]?.[0] ?? k;
    if (prime < k) {
      const outer = this.powerMap(group, prime);
      map = this.powerMap(group, k / prime).map((j) => outer[j]);
    } else {
      map = new Int32Array(Number(classes.count)).map((_, j) =>
        k === 1 ? j : classes.indexOf(group.powerMap(classes.at(j), k)),
      );
    }
    this.powerMaps.set(key, map);
    return map;
  }

  /** The values at classes that may repeat. */
  private valuesAt(character: ClassFunction, classes: readonly Label[]): Cyclotomic[] {
    const [distinct, places] = withoutRepeats(classes);
    const values = this.numerators(character, distinct);
    return places.map((place) => values[place]);
  }

  private boxed(parts: readonly ClassFunction[], classes: Classes): Cyclotomic[] {
    if (!classes) return outerProduct(parts.map((part) => this.numerators(part)));
    const rests = classes.map(factorLabels);
    const lists = parts.map((part) =>
      this.valuesAt(
        part,
        rests.map((rest) => productLabel(rest.splice(0, factorsOfGroup(part.group).length))),
      ),
    );
    return classes.map((_, j) => lists.reduce<Cyclotomic>((total, values) => multiply(total, values[j]), 1n));
  }

  private restricted({ group, embedding, of }: Of<"res" | "ind">, classes: Classes): Cyclotomic[] {
    const above = (classes ?? listAll(group.classes)).map(embedding.fuse);
    if (classes || !restrictsFromRow(embedding)) return this.valuesAt(of, above);
    const values = this.numerators(of);
    return above.map((label) => values[of.group.classes.indexOf(label)]);
  }

  private induced({ group, embedding, of }: Of<"res" | "ind">, classes: Classes): readonly Cyclotomic[] {
    if (classes) return inducedAt(embedding, classes, (below) => this.numerators(of, below), this.budget);
    const stages = stagesOf(group, of);
    if (!stages) return inducedOnAll(embedding, this.numerators(of));
    let [n, total] = [stages[0].group.parameter, this.numerators(stages[0])];
    for (const stage of stages.slice(1)) {
      total = induce(n, total, stage.group.parameter, this.numerators(stage));
      n += stage.group.parameter;
    }
    return total;
  }
}
