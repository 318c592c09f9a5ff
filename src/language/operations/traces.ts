import { InputError } from "../../core/errors.ts";
import type { Group, Label } from "../../core/groups/group.ts";
import { classHint, readClass } from "../parse/class.ts";
import type { CallSyntax } from "../parse/syntax.ts";
import { valueAt, valueInN } from "../terms/evaluate-at.ts";
import { impliedGroup } from "../terms/implied-group.ts";
import { notesOn } from "../terms/notes.ts";
import type { Operation } from "../terms/operation.ts";
import { groupFor, type Scope } from "../terms/scope.ts";
import { type Later, quickly } from "../terms/term.ts";
import { ATOM, writeCharacter } from "../write/character.ts";
import { shownLabel } from "../write/labels.ts";
import type { Writable } from "../write/values.ts";

function trace({ name, args: [of, at] }: CallSyntax, scope: Scope): Later<Writable> {
  if (scope.kindOf(of) === "function")
    throw new InputError(
      `${name} takes a character, such as S[3,2]. For the dimension of a GL(d) module, use gldim(d, f).`,
      of.span,
    );
  const read = <Result>(reader: (text: string) => Result): Result => (at ? scope.text(at, reader) : reader("id"));
  const hint = scope.chosen ? undefined : read(classHint);
  const {
    characters: [character],
    group,
    stable,
  } = scope.settle([of], hint);
  const written = writeCharacter(character, !!stable);
  if (stable) {
    const { cycles, ...later } = read((text) => valueInN(stable, text));
    return { ...later, reading: [at ? `value(${written}, ${cycles})` : `dim(${written})`, ATOM] };
  }
  const label = read((text) => readClass(text, group));
  const reading = at ? `value(${written}, ${shownLabel(group, label)})` : `dim(${written})`;
  return { ...quickly([reading, ATOM], valueAt(character, label), group), notes: notesOn(character) };
}

const dim: Operation = {
  name: "dim",
  bare: true,
  spellings: ["dimension", "degree"],
  signatures: ["dim(A)"],
  arity: [1, 1],
  help: "the dimension, which for all large n is a polynomial",
  examples: [
    ["dim([3,2,1])", "16"],
    ["dim([n-2,2])", "1/2*n^2-3/2*n"],
  ],
  gives: "number",
  number: trace,
};

const value: Operation = {
  name: "value",
  textFrom: 1,
  signatures: ["value(A, class)"],
  arity: [2, 2],
  help: "the value at a cycle type or a permutation",
  examples: [["value([3,1], (1,2)(3,4))", "-1"]],
  gives: "number",
  number: trace,
};

function ofClass(
  entry: Pick<Operation, "name" | "spellings" | "help" | "examples">,
  count: (group: Group, label: Label) => bigint,
): Operation {
  return {
    ...entry,
    textFrom: 0,
    signatures: [`${entry.name}(class)`],
    arity: [1, 1],
    gives: "number",
    number({ args: [at] }, scope) {
      const group = groupFor(scope, scope.chosen ?? scope.text(at, impliedGroup), at.span);
      const label = scope.text(at, (text) => readClass(text, group));
      return quickly([`${entry.name}(${shownLabel(group, label)})`, ATOM], () => count(group, label), group);
    },
  };
}

export const TRACES = [
  dim,
  value,
  ofClass(
    {
      name: "classsize",
      spellings: ["class_size"],
      help: "the number of elements in a class",
      examples: [["classsize([3,2])", "20"]],
    },
    (group, label) => group.order / group.centralizerOrder(label),
  ),
  ofClass(
    {
      name: "centralizer",
      spellings: ["centraliser"],
      help: "the order of an element's centralizer",
      examples: [["centralizer([2,2,1])", "8"]],
    },
    (group, label) => group.centralizerOrder(label),
  ),
];
