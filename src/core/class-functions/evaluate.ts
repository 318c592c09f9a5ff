import { combinationOf, type Scaled, unscaled } from "../groups/class-functions.ts";
import type { Group, Label } from "../groups/group.ts";
import { labelKey, listAll } from "../groups/listing.ts";
import { factorLabels, factorsOfGroup, productLabel } from "../groups/products/labels.ts";
import { outerProduct, withoutRepeats } from "../groups/products/values.ts";
import { factorial, factorize } from "../numbers/integers.ts";
import { add, type Cyclotomic, complexConjugate, multiply, power } from "../numbers/value.ts";
import { valueBudget } from "../sn-table/rows.ts";
import { arithmeticBudget, metered, paced } from "../work/meter.ts";
import { denominatorOf, isCharacter, isVirtualCharacter } from "./form.ts";
import { type Classes, type ClassFunction, type Node, Sharing } from "./graph.ts";
import { induce, inducedAt, inducedOnAll, restrictsFromRow, stagesOf } from "./induction.ts";
import { rowOf } from "./kept.ts";
import { scaledBy, splitSum } from "./linear.ts";
import { formulaOf, orderOf } from "./plethysm.ts";

type Values = readonly Cyclotomic[];

/** Finds the values of class functions: on every class through the fast paths, or on a few classes with no table at all. */
export class Evaluation {
  private readonly recurring: ClassFunction | undefined;
  private recurringValues: Values | undefined;
  /** By group and k: the index of the class of g^k, for each class. */
  private readonly powerMaps = new Map<string, Int32Array>();
  private readonly budget = valueBudget();
  /** For the shared nodes of the function in hand: their values on every class, and those on single classes by label. */
  private sharing!: Sharing<Values>;
  private readonly byClass = new Map<ClassFunction, Map<string, Cyclotomic>>();

  /** The values of `recurring` on every class are found once, for all the functions that have it within them. */
  constructor(recurring?: ClassFunction) {
    this.recurring = recurring;
  }

  values(f: ClassFunction, classes?: Classes): Values {
    return unscaled(this.scaled(f, classes));
  }

  /** The values times the function's denominator. */
  scaled(f: ClassFunction, classes?: Classes): Scaled {
    const scale = denominatorOf(f);
    this.sharing = new Sharing(f);
    this.byClass.clear();
    return { values: metered(arithmeticBudget(), () => this.numerators(f, classes)), scale };
  }

  private numerators(f: ClassFunction, classes?: Classes): Values {
    if (classes?.length === 0) return [];
    if (classes) return this.sharing.isShared(f) ? this.sharedAt(f, classes) : this.compute(f, classes);
    if (f !== this.recurring) return this.sharing.take(f) ?? this.sharing.keep(f, this.compute(f, undefined));
    this.recurringValues ??= this.compute(f, undefined);
    return this.recurringValues;
  }

  private sharedAt(f: ClassFunction, classes: readonly Label[]): Values {
    const known = this.byClass.get(f) ?? new Map<string, Cyclotomic>();
    this.byClass.set(f, known);
    const keys = classes.map(labelKey);
    const missing = classes.filter((_, j) => !known.has(keys[j]));
    const found = missing.length > 0 ? this.compute(f, missing) : [];
    for (const [j, label] of missing.entries()) known.set(labelKey(label), found[j]);
    return keys.map((key) => known.get(key) as Cyclotomic);
  }

  private compute(f: ClassFunction, classes: Classes): Values {
    switch (f.kind) {
      case "constant":
        return filled(f.group, classes, multiply(f.value, denominatorOf(f)));
      case "irreducible":
        return classes ? combinationOf(f.group, [[f.label, 1n]], classes) : rowOf(f.group, f.label);
      case "leaf":
        return f.numerators(classes);
      case "sum":
        return this.sum(f, classes);
      case "product":
        return this.product(f.parts, classes);
      case "power": {
        const values = this.numerators(f.of, classes);
        return paced(values.length, (j) => power(values[j], f.k));
      }
      case "plethysm":
        return this.plethysm(f, classes);
      case "dual":
        return this.numerators(f.of, classes).map(complexConjugate);
      case "box":
        return this.boxed(f.parts, classes);
      case "res":
        return this.restricted(f, classes);
      case "ind":
        return this.induced(f, classes);
    }
  }

  private product([first, ...others]: readonly ClassFunction[], classes: Classes): Values {
    let total = this.numerators(first, classes);
    for (const part of others) total = this.numerators(part, classes).map((value, j) => multiply(total[j], value));
    return total;
  }

  /** Rational multiples of irreducibles are summed first, as a row of any such sum costs about as much as a row of one. */
  private sum(f: Node<"sum" | "product">, classes: Classes): Values {
    const scale = denominatorOf(f);
    const [rational, others] = splitSum(f);
    const terms = scaledBy(rational, scale) as readonly (readonly [Label, bigint])[];
    let total: Values | undefined = terms.length > 0 ? combinationOf(f.group, terms, classes) : undefined;
    for (const part of others) {
      const factor = scale / denominatorOf(part);
      total = this.numerators(part, classes).map((value, j) => add(total?.[j] ?? 0n, multiply(value, factor)));
    }
    return total ?? filled(f.group, classes, 0n);
  }

  /** Of f = F/d, in degree k. Multiplying each eigenvalue by d multiplies the result by d^k, and f(g^j) by d^j. */
  private plethysm({ group, functor, of }: Node<"plethysm">, classes: Classes): Values {
    const all = classes ? undefined : this.numerators(of);
    const { exponents, at } = formulaOf(functor, all && isCharacter(of) ? Number(all[0]) : undefined);
    const tracesAt = all ? this.tracesOnAll(group, all, exponents) : this.tracesOn(of, classes ?? [], exponents);
    const count = (all ?? classes ?? []).length;
    if (isVirtualCharacter(of)) return paced(count, (j) => at(tracesAt(j), 1n));
    const [factors, scale] = [exponents.map((_, i) => denominatorOf(of) ** BigInt(i)), factorial(orderOf(functor))];
    const scaledAt = (j: number): Values => tracesAt(j).map((trace, i) => multiply(trace, factors[i]));
    return paced(count, (j) => at(scaledAt(j), scale));
  }

  /** For the jth class g, the values at g^k for the given k. */
  private tracesOnAll(group: Group, values: Values, exponents: readonly number[]): (j: number) => Values {
    const maps = exponents.map((k) => this.powerMap(group, k));
    return (j) => maps.map((map) => values[map[j]]);
  }

  private tracesOn(f: ClassFunction, classes: readonly Label[], exponents: readonly number[]): (j: number) => Values {
    const count = exponents.length;
    this.budget.spend(classes.length * count * (10 * count + 200));
    const powers = classes.flatMap((label) => exponents.map((k) => f.group.powerMap(label, k)));
    const values = this.valuesAt(f, powers);
    return (j) => values.slice(j * count, (j + 1) * count);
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
  private valuesAt(f: ClassFunction, classes: readonly Label[]): Values {
    const [distinct, places] = withoutRepeats(classes);
    const values = this.numerators(f, distinct);
    return places.map((place) => values[place]);
  }

  private boxed(parts: readonly ClassFunction[], classes: Classes): Values {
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

  private restricted({ group, embedding, of }: Node<"res" | "ind">, classes: Classes): Values {
    const above = (classes ?? listAll(group.classes)).map(embedding.fuse);
    if (classes || !restrictsFromRow(embedding)) return this.valuesAt(of, above);
    const values = this.numerators(of);
    return above.map((label) => values[of.group.classes.indexOf(label)]);
  }

  private induced({ group, embedding, of }: Node<"res" | "ind">, classes: Classes): Values {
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

function filled(group: Group, classes: Classes, value: Cyclotomic): Values {
  return new Array<Cyclotomic>(classes?.length ?? Number(group.classes.count)).fill(value);
}
