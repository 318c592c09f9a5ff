import { factorize, lcm, range } from "../arithmetic/integers.ts";
import { add, commonDenominator, divide, isRational, multiply, power, type Value } from "../arithmetic/value.ts";
import { block, row, skewValues, valueBudget } from "../characters/rows.ts";
import { combinationOf } from "../groups/class-functions.ts";
import type { Group, Label } from "../groups/group.ts";
import { labelKey, listAll } from "../groups/listing.ts";
import { factorLabels, factorsOfGroup, productLabel } from "../groups/products/labels.ts";
import { outerProduct, withoutRepeats } from "../groups/products/values.ts";
import { symmetric } from "../groups/symmetric/family.ts";
import { isOdd } from "../partitions/cycle-types.ts";
import { size } from "../partitions/partition.ts";
import { rank } from "../partitions/ranking.ts";
import type { Character, Named } from "./character.ts";
import { inducedAt, inducedOnAll } from "./induction.ts";
import { type LinearTerm, linearTerms } from "./linear.ts";
import { exteriorPower, schurFunctor, symmetricPower } from "./powers.ts";
import { restrictsFromRow, stagesOf } from "./subgroups.ts";
import { induce } from "./young.ts";

/** Some classes, or `undefined` for all of them in order. */
type Classes = readonly Label[] | undefined;
type Of<Kind extends Character["kind"]> = Character & { kind: Kind };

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

function namedValue(name: Named, group: Group, label: Label): Value {
  if (name === "reg") return group.elementOrder(label) === 1n ? group.order : 0n;
  if (name === "sgn") return isOdd(label.parameter) ? -1n : 1n;
  return name === "triv" ? 1n : countCycles(label, 1) - (name === "std" ? 1n : 0n);
}

/** Finds the values of characters: on every class through the fast paths, or on a few classes with no table at all. */
export class Evaluation {
  private readonly recurring: Character | undefined;
  private recurringValues: readonly Value[] | undefined;
  private readonly rows = new Map<string, readonly Value[]>();
  /** By group and k: the index of the class of g^k, for each class. */
  private readonly powerMaps = new Map<string, Int32Array>();
  private readonly budget = valueBudget();

  /** The values of `recurring` on every class are found once, for all the expressions that have it within them. */
  constructor(recurring?: Character) {
    this.recurring = recurring;
  }

  values(character: Character, classes?: Classes): readonly Value[] {
    if (classes || character !== this.recurring) return classes?.length === 0 ? [] : this.compute(character, classes);
    this.recurringValues ??= this.compute(character, undefined);
    return this.recurringValues;
  }

  private compute(character: Character, classes: Classes): readonly Value[] {
    const { group } = character;
    switch (character.kind) {
      case "constant":
        return new Array<Value>(classes?.length ?? Number(group.classes.count)).fill(character.value);
      case "irreducible":
        return classes ? combinationOf(group, [[character.label, 1n]], classes) : this.row(group, character.label);
      case "shape":
        return this.shapeValues(character, classes);
      case "named":
        return (classes ?? listAll(group.classes)).map((label) => namedValue(character.name, group, label));
      case "values":
        return classes?.map((label) => character.values[group.classes.indexOf(label)]) ?? character.values;
      case "sum":
        return this.sum(group, character.parts, classes);
      case "product":
        return this.fold(character.parts, classes, multiply);
      case "power":
        return this.values(character.of, classes).map((value) => power(value, character.k));
      case "adams":
        return this.onPowers(character.of, [character.k], classes, ([value]) => value);
      case "sym":
      case "ext":
        return this.onPowers(
          character.of,
          range(1, character.k + 1),
          classes,
          character.kind === "sym" ? symmetricPower : exteriorPower,
        );
      case "schur":
        return this.onPowers(character.of, range(1, size(character.shape) + 1), classes, schurFunctor(character.shape));
      case "cycles":
        return (classes ?? listAll(group.classes)).map((label) => countCycles(label, character.k));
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

  private row(group: Group, label: Label): readonly Value[] {
    const key = group.name + labelKey(label);
    const values = this.rows.get(key) ?? combinationOf(group, [[label, 1n]]);
    if (this.rows.size < KEPT_ROWS) this.rows.set(key, values);
    return values;
  }

  private shapeValues({ group, table, shape, inner }: Of<"shape">, classes: Classes): readonly Value[] {
    const n = group.parameter;
    const cycleTypes = classes?.map((label) => label.parameter);
    if (cycleTypes)
      return inner.length > 0 ? skewValues(shape, inner, cycleTypes) : block(n, table, [[[shape, 1n]]], cycleTypes)[0];
    const values = inner.length > 0 ? skewValues(shape, inner) : row(n, table, [[shape, 1n]]);
    return group.family === symmetric ? values : listAll(group.classes).map((label) => values[rank(label.parameter)]);
  }

  private fold(
    parts: readonly Character[],
    classes: Classes,
    combine: (a: Value, b: Value) => Value,
  ): readonly Value[] {
    let total = this.values(parts[0], classes);
    for (const part of parts.slice(1)) total = this.values(part, classes).map((value, j) => combine(total[j], value));
    return total;
  }

  /** Rational multiples of irreducibles are summed first, as a row of any such sum costs about as much as a row of one. */
  private sum(group: Group, parts: readonly Character[], classes: Classes): readonly Value[] {
    const gathered: LinearTerm[][] = [];
    const others = parts.filter((part) => {
      const terms = linearTerms(part);
      return !(terms?.every(([, c]) => isRational(c)) && gathered.push(terms));
    });
    if (gathered.length === 0) return this.fold(others, classes, add);
    const terms = gathered.flat();
    const bottom = terms.reduce((common, [, c]) => lcm(common, commonDenominator(c)), 1n);
    const scaled = combinationOf(
      group,
      terms.map(([label, c]) => [label, multiply(c, bottom) as bigint]),
      classes,
    );
    const rest = others.length > 0 ? this.fold(others, classes, add) : undefined;
    return scaled.map((value, j) => add(bottom === 1n ? value : divide(value, bottom), rest?.[j] ?? 0n));
  }

  /** At each class g, `combine` of the values f(g^k) for the given k. */
  private onPowers(
    of: Character,
    exponents: readonly number[],
    classes: Classes,
    combine: (traces: readonly Value[]) => Value,
  ): Value[] {
    const { group } = of;
    if (!classes) {
      const [values, maps] = [this.values(of), exponents.map((k) => this.powerMap(group, k))];
      return values.map((_, j) => combine(maps.map((map) => values[map[j]])));
    }
    this.budget.spend(classes.length * exponents.length * (10 * exponents.length + 200));
    const powers = classes.map((label) => exponents.map((k) => group.powerMap(label, k)));
    const distinct = new Map(powers.flat().map((label) => [labelKey(label), label]));
    const values = this.values(of, [...distinct.values()]);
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
  private valuesAt(character: Character, classes: readonly Label[]): Value[] {
    const [distinct, places] = withoutRepeats(classes);
    const values = this.values(character, distinct);
    return places.map((place) => values[place]);
  }

  private boxed(parts: readonly Character[], classes: Classes): Value[] {
    if (!classes) return outerProduct(parts.map((part) => this.values(part)));
    const rests = classes.map(factorLabels);
    const lists = parts.map((part) =>
      this.valuesAt(
        part,
        rests.map((rest) => productLabel(rest.splice(0, factorsOfGroup(part.group).length))),
      ),
    );
    return classes.map((_, j) => lists.reduce<Value>((total, values) => multiply(total, values[j]), 1n));
  }

  private restricted({ group, embedding, of }: Of<"res" | "ind">, classes: Classes): Value[] {
    const above = (classes ?? listAll(group.classes)).map(embedding.fuse);
    if (classes || !restrictsFromRow(embedding)) return this.valuesAt(of, above);
    const values = this.values(of);
    return above.map((label) => values[of.group.classes.indexOf(label)]);
  }

  private induced({ group, embedding, of }: Of<"res" | "ind">, classes: Classes): readonly Value[] {
    if (classes) return inducedAt(embedding, classes, (below) => this.values(of, below), this.budget);
    const stages = stagesOf(group, of);
    if (!stages) return inducedOnAll(embedding, this.values(of));
    let [n, total] = [stages[0].group.parameter, this.values(stages[0])];
    for (const stage of stages.slice(1)) {
      total = induce(n, total, stage.group.parameter, this.values(stage));
      n += stage.group.parameter;
    }
    return total;
  }
}
