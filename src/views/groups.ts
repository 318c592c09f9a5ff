import { InputError } from "../core/errors.ts";
import { findTable, groupOf, hasReach } from "../core/groups/families.ts";
import type { Group, LabelKind } from "../core/groups/group.ts";
import { factorsOfGroup } from "../core/groups/products/labels.ts";
import { readOutline } from "../language/parse/outline.ts";
import { type LabelForm, shownForm } from "../language/write/labels.ts";
import type { Context } from "../worker/context.ts";
import { drive } from "../worker/drive.ts";
import { fetched } from "./on-demand.ts";

/*
 * The groups that the page's jobs name. A family's member is at hand. Any other needs code that is fetched for it, and a
 * table that takes work to find, so a job that meets one is stopped, and run again once that is done.
 */

class NotYetFound extends Error {}

/** The groups from generators that this worker has found. Past the bound they are dropped before the next job. */
const found = new Map<string, Group>();
const MOST_FOUND = 8;

/** The group with this name. A job that calls this must run `withGroups`. */
export function groupNamed(name: string): Group {
  try {
    return found.get(name) ?? groupOf(readOutline(name));
  } catch (error) {
    throw error instanceof InputError ? new NotYetFound(name) : error;
  }
}

async function readAnyGroup(text: string): Promise<Group> {
  return (await fetched(import("../language/parse/group.ts"))).readGroup(text);
}

/** Runs a job, and first finds the table of each group that it turns out to need, with progress. */
export async function withGroups<Output>(job: () => Output, context: Context<never>): Promise<Output> {
  if (found.size > MOST_FOUND) found.clear();
  for (;;) {
    try {
      return await job();
    } catch (error) {
      if (!(error instanceof NotYetFound)) throw error;
      const group = await readAnyGroup(error.message);
      await drive(findTable(group), context);
      found.set(error.message, group);
    }
  }
}

/** The job that gives the plain name of any group, or says what is wrong with the text. It finds no table. */
export async function plainName(text: string): Promise<string> {
  return (await readAnyGroup(text)).name;
}

/** What the page's own thread is told of a group that is of no family. */
export interface Described {
  readonly labels: readonly LabelKind[];
  readonly forms: { readonly characters: LabelForm; readonly classes: LabelForm };
  readonly browsable: boolean;
  readonly size: number;
  readonly order: string;
}

/** The job that finds a group's table, and says how large it is. */
export function describe(name: string): Described {
  const group = groupNamed(name);
  const browsable = hasReach(group, "row");
  return {
    labels: factorsOfGroup(group).map(({ family }) => family.labels ?? "pair"),
    forms: { characters: shownForm(group, "characters"), classes: shownForm(group, "classes") },
    browsable,
    size: browsable ? Number(group.classes.count) : 1,
    order: String(group.order),
  };
}
