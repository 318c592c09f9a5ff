import type { Group } from "../../core/groups/group.ts";
import { symmetric } from "../../core/groups/symmetric/family.ts";
import type { PlacedDisplay } from "../write/display.ts";
import { ATOM, called, type Display, enclosed, operand, PHRASE, parted, phrase, SUM, word } from "../write/display.ts";
import { movedNote, stableNote } from "../write/notes.ts";
import { type Call, constant, type Expr, partsOf, type Sweep, unnamed, variablesIn, walk } from "./expr.ts";
import type { ShownArgument } from "./operation.ts";
import { displayOfValue, literalOf } from "./show-value.ts";
import type { Type, Value } from "./value.ts";

/* How a line was read. It is shown back, and is valid input in the line's group. */

/** A name is written out if that takes no more nodes than this. */
export const LONGEST_WRITTEN_OUT = 300;

/** The types whose values are shown in place of the expressions that gave them. */
const BY_VALUE: readonly Type[] = ["partition", "parts", "permutation", "group", "class", "word"];

function keptValue(expr: Expr | undefined): Value | undefined {
  return expr?.keptAt === 0 && !expr.isSymbolic ? expr.kept : undefined;
}

function hasOwnGroup({ type }: Expr): boolean {
  return type === "character" || type === "classes";
}

/** The one group that a line is about, if there is one. */
export function groupOfLine(expr: Expr): Group | undefined {
  const names = new Map<string | undefined, Group | undefined>();
  walk(expr, (part) => {
    if (part.type === "function" || (BY_VALUE.includes(part.type) && keptValue(part) !== undefined)) return false;
    // With no group n is a variable, so no group may then stand over the whole.
    if (!part.group && part.kind === "constant" && part.isSymbolic) names.set(undefined, undefined);
    const group = keptValue(part.group) as Group | undefined;
    if (group || part.group?.isSymbolic) names.set(group?.name, group);
    return !part.group;
  });
  return names.size === 1 ? [...names.values()][0] : undefined;
}

/** The display of an expression, and whether it settles the group of its characters. */
interface Shown extends ShownArgument {
  readonly settles: boolean;
}

/** Whether the group changes from row to row only as what was typed implies. */
function isImplied(group: Expr): boolean {
  if (group.kind !== "call" || keptValue(group) !== undefined) return false;
  return !!group.overload.isImplied || (!!group.overload.repeats && group.args.some(isImplied));
}

function showSweep({ clauses, body, reducer }: Sweep, show: (part: Expr) => Display): Display {
  const [first] = clauses;
  // A list that is folded or tabulated as it stands has a variable with no name.
  const list = "range" in first && first.variable.name === "" ? show(first.range) : undefined;
  const pieces = clauses.flatMap((clause) =>
    "range" in clause
      ? [" for ", word(clause.variable.name), " in ", operand(show(clause.range), SUM)]
      : [" if ", show(clause.condition)],
  );
  const columns = reducer ? body : body.slice(Math.min(variablesIn(clauses).length, body.length - 1));
  const loop = list ?? phrase(PHRASE, ...parted(columns.map(show), ", "), ...pieces);
  if (!reducer) return loop;
  if (reducer.name === "") return enclosed("[", [loop], "]");
  return called(reducer.name, loop);
}

function showCall(call: Call, around: Expr | undefined): Shown {
  const { name, overload, group } = call;
  const args = call.args.map((each) => {
    // A number that is an index or a coefficient is shown by its value.
    const value =
      each.type === "number" && call.type !== "number" && call.type !== "truth" ? keptValue(each) : undefined;
    return value === undefined
      ? showAny(each, group ?? around)
      : { display: displayOfValue("number", value), value, settles: false };
  });
  const written = (overload.inGroup ? args.slice(0, -1) : args).map(({ display }) => display);
  // A group that is only implied, as the one below that of res(λ) is, is left out with the form that would name it.
  const isBare = name === "res" && overload.settles && isImplied(call.args[1]);
  const display = isBare
    ? called(name, written[0])
    : (overload.show?.(args) ?? (written.length > 0 ? called(name, ...written) : word(name)));
  const settles = overload.settles?.(args) ?? args.some((each) => each.settles);
  const own = keptValue(group) as Group | undefined;
  const isAround = group === around || (own && own.name === (keptValue(around) as Group | undefined)?.name);
  if (!group || group.isSymbolic || isImplied(group) || hasOwnGroup(call) || isAround || (settles && (!own || !around)))
    return { display, settles: settles && (hasOwnGroup(call) || call.type === "class") };
  return { display: phrase(ATOM, "(", display, " in ", showAny(group, undefined).display, ")"), settles: false };
}

function showAny(expr: Expr, around: Expr | undefined): Shown {
  const value = keptValue(expr);
  const shown = showOwn(expr, value, around);
  const group =
    expr.type === "character" && expr.group && !isImplied(expr.group)
      ? showAny(expr.group, undefined).display
      : undefined;
  return { ...shown, value, group, unsettled: shown.settles ? undefined : group };
}

function showOwn(expr: Expr, value: Value | undefined, around: Expr | undefined): Shown {
  if (expr.kind === "variable")
    return { display: word(expr.variable.name), settles: hasOwnGroup(expr) || expr.type === "class" };
  if (expr.kind === "constant" || (value !== undefined && BY_VALUE.includes(expr.type))) {
    const settles = expr.type === "character" && (keptValue(expr.group) as Group).family === symmetric;
    return { display: displayOfValue(expr.type, expr.kept as Value), settles };
  }
  if (expr.kind === "call") return showCall(expr, around);
  if (expr.kind === "sweep") {
    const settles = hasOwnGroup(expr) && showAny(expr.body[0], around).settles;
    return { display: showSweep(expr, (part) => showPlaced(part, expr.group ?? around)), settles };
  }
  // The call of a function heads its column as it was typed.
  if (expr.variables.length > 0 && expr.name.endsWith(")")) return { display: word(expr.name), settles: true };
  if (expr.weight <= LONGEST_WRITTEN_OUT || expr.name === "") return showAny(expr.of, around);
  return { display: (value !== undefined && literalOf(expr.type, value)) || word(expr.name), settles: false };
}

/** A part that stands apart, with its group if that changes from row to row and its text does not settle it. */
function showPlaced(expr: Expr, around: Expr | undefined): Display {
  const { display, unsettled } = showAny(expr, around);
  const isPlaced = expr.group?.isSymbolic || (keptValue(expr.group) && around);
  return unsettled && !isPlaced ? phrase(PHRASE, display, " in ", unsettled) : display;
}

/** How the expression is shown, where it stands in this group. */
export function displayOf(expr: Expr, group: Group | undefined): Display {
  const whole = unnamed(expr);
  if (whole.kind === "call" && whole.type === "partition" && whole.name !== "")
    return showCall(whole, undefined).display;
  return showPlaced(expr, group ? constant("group", group) : expr.group);
}

/** The same for a character, with its group apart. */
export function placedDisplayOf(expr: Expr): PlacedDisplay {
  const { display, group, unsettled } = showAny(expr, expr.group);
  return { display, group, unsettled };
}

/** What to tell the user of how the expression was read. */
export function notesOn(expr: Expr): string[] {
  const [notes, result] = [new Set<string>(), groupOfLine(expr)];
  walk(expr, (part) => {
    if (part.kind === "call" && ["res", "ind"].includes(part.name) && result) notes.add(movedNote(result.name));
    const isKnown = part.kind === "call" && part.overload.notes && part.args.every((each) => each.keptAt === 0);
    if (isKnown)
      for (const note of part.overload.notes?.(partsOf(part).map(({ kept }) => kept as Value)) ?? []) notes.add(note);
    return true;
  });
  const { type, group } = unnamed(expr);
  const standIn = type !== "character" && group?.isSymbolic && group.keptAt === 0 && (group.kept as Group);
  return standIn ? [...notes, stableNote(standIn.parameter)] : [...notes];
}
