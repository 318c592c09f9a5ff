import { create } from "zustand";
import { readSheet, type SheetLine, type Worksheet, writeSheet, writtenSheet } from "../state/sheet.ts";
import { useStore } from "../state/store.ts";
import { DEFAULT_VIEW, type View } from "../state/view.ts";
import { blankDrafts, draftOf, keepDraft, markHistory, reloadedId } from "./drafts.ts";
import { EXAMPLE_SHEET, isExample } from "./examples.ts";
import { newId, Shelf, type ShelvedSheet } from "./shelf.ts";
import { withModuleLines } from "./statements.ts";

export interface EditedLine extends SheetLine {
  readonly id: number;
  /** Set while it is as a link or the storage gave it, so that long work asks before it starts. */
  readonly opened?: boolean;
}

/** A place in a line. Each is a new object, so that asking for the same place again moves the caret too. */
export interface Caret {
  readonly id: number;
  readonly at: number;
}

interface Step {
  readonly sheet: Worksheet<EditedLine>;
  /** Where the edit that left it was made. */
  readonly caret?: Caret;
}

interface State {
  readonly sheet: Worksheet<EditedLine>;
  /** The sheet as it is computed, which waits for a pause in the typing. */
  readonly settled: Worksheet<EditedLine>;
  /** The sheet as the view holds it. */
  readonly written?: string;
  /** Names the sheet within this tab, through all its edits. */
  readonly id?: string;
  /** The saved sheet that this one is, if any. */
  readonly kept?: ShelvedSheet;
  readonly unsaved: boolean;
  readonly problem?: string;
  /** Where the caret is to go. */
  readonly caret?: Caret;
  /** Where it was last seen. That outlasts the focus, so that nothing moves under a click that takes the focus. */
  readonly seen?: Caret;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

const PAUSE_MILLISECONDS = 350;
const MOST_STEPS = 200;

const EMPTY: Worksheet<EditedLine> = { lines: [], q: "" };
export const BLANK_SHEET = writeSheet(EMPTY);

export const shelf = new Shelf(() => localStorage);
export const useSheet = create<State>(() => ({ sheet: EMPTY, settled: EMPTY, unsaved: false, past: [], future: [] }));

let nextId = 0;
let pause: ReturnType<typeof setTimeout> | undefined;

export function newLine(text: string): EditedLine {
  return { id: nextId++, text };
}

export function settle(): void {
  clearTimeout(pause);
  useSheet.setState(({ sheet }) => ({ settled: sheet }));
}

function load(written: string, id: string): void {
  const { lines, q, problem } = readSheet(written);
  const opened = (lines.length > 0 ? withModuleLines(lines) : [{ text: "" }]).map((line) => ({
    ...line,
    id: nextId++,
    opened: true,
  }));
  const sheet = { lines: opened, q };
  const kept = shelf.list().find((each) => each.sheet === written);
  clearTimeout(pause);
  keepDraft(id, written);
  useSheet.setState({ sheet, settled: sheet, written, id, kept, problem, caret: undefined, past: [], future: [] });
}

/**
 * Shows the view's sheet, as it was last edited in this tab. A view with none is given the one in hand, or else the last
 * that was saved, or the examples.
 */
export function followView(): void {
  const [{ view, sheetId = reloadedId() }, inHand] = [useStore.getState(), useSheet.getState()];
  if (!isOpen(view)) return;
  const inView = writtenSheet(view);
  const written = draftOf(sheetId) ?? inView ?? inHand.written ?? shelf.list()[0]?.sheet ?? EXAMPLE_SHEET;
  const id = sheetId ?? (written === inHand.written ? inHand.id : undefined) ?? newId();
  if (written !== inHand.written || id !== inHand.id) load(written, id);
  if (written === inView) markHistory(id);
  else link();
}

function isOpen({ view }: View): boolean {
  return view === "worksheet" || view === "functions";
}

/** Puts the sheet in hand in the view. */
function link(): void {
  const [{ fn, basis, q }, { written, id }] = [DEFAULT_VIEW, useSheet.getState()];
  useStore.setState(({ view }) => ({
    view: { ...view, view: "worksheet", sheet: written ?? "", fn, basis, q },
    sheetId: id,
  }));
}

export function isBlank({ lines }: Worksheet): boolean {
  return lines.every(({ text }) => text.trim() === "");
}

/** Saves a sheet that was opened and never edited, before it is left. */
function shelve(): void {
  const { sheet, written, kept } = useSheet.getState();
  if (written === undefined || isExample(written) || kept || isBlank(sheet)) return;
  useSheet.setState({ kept: shelf.save(written, undefined), unsaved: shelf.unsaved });
}

/** Leaves the sheet in hand among the saved ones, and takes up another. */
export function openSheet(written: string): void {
  shelve();
  load(written, newId());
  link();
}

/** Deletes a saved sheet, from the screen too. That may make room for the one in hand. */
export function removeSheet(removed: ShelvedSheet): void {
  shelf.remove(removed);
  blankDrafts(removed.sheet, BLANK_SHEET);
  const { sheet, written, kept, unsaved } = useSheet.getState();
  if (written === removed.sheet) {
    load(BLANK_SHEET, newId());
    link();
  } else if (unsaved && kept && kept.key !== removed.key) save(sheet, undefined);
  useSheet.setState({ unsaved: shelf.unsaved });
}

/** Lets a line's long work start. */
export function agreeTo(id: number): void {
  const { sheet } = useSheet.getState();
  const lines = sheet.lines.map((line) => (line.id === id ? { ...line, opened: false } : line));
  useSheet.setState({ sheet: { ...sheet, lines } });
  settle();
}

export function moveCaret(caret: Caret): void {
  useSheet.setState({ caret });
}

function save(sheet: Worksheet<EditedLine>, caret: Caret | undefined): void {
  const written = writeSheet(sheet);
  const { kept: before, id = newId() } = useSheet.getState();
  const kept = isBlank(sheet) ? before : shelf.save(written, before);
  keepDraft(id, written);
  useSheet.setState({ sheet, written, id, kept, caret, unsaved: shelf.unsaved });
  link();
}

interface Editing {
  /** Where the caret goes. */
  readonly caret?: Caret;
  /** Where it was, for Undo. */
  readonly from?: Caret;
  /** Typing is computed, and undone, a burst at a time. */
  readonly typing?: boolean;
}

/** Changes the sheet, and at once its link and its saved form. */
export function edit(patch: Partial<Worksheet<EditedLine>>, { caret, from, typing }: Editing = {}): void {
  const { sheet, settled, past } = useSheet.getState();
  if (!typing || sheet === settled)
    useSheet.setState({ past: [...past.slice(1 - MOST_STEPS), { sheet, caret: from }], future: [] });
  save({ ...sheet, ...patch }, caret);
  clearTimeout(pause);
  if (typing) pause = setTimeout(settle, PAUSE_MILLISECONDS);
  else settle();
}

/** Takes back an edit, from the past, or makes it again, from the future. */
export function step(from: "past" | "future"): void {
  const state = useSheet.getState();
  const [last, to] = [state[from].at(-1), from === "past" ? ("future" as const) : ("past" as const)];
  if (!last) return;
  useSheet.setState({ [from]: state[from].slice(0, -1), [to]: [...state[to], { ...last, sheet: state.sheet }] });
  const { lines } = last.sheet;
  const gone = last.caret && !lines.some(({ id }) => id === last.caret?.id);
  save(last.sheet, gone ? { id: lines[0].id, at: 0 } : last.caret && { ...last.caret });
  settle();
}

// The address of another view carries the sheet only if nothing else would outlast a reload.
useStore.subscribe(({ view, sheetId }) => {
  const { written, id } = useSheet.getState();
  if (isOpen(view) || written === undefined) return;
  // A sheet that a link brought to another view waits there until the worksheet opens.
  if (view.sheet !== "" && view.sheet !== written && sheetId === undefined) return;
  shelve();
  const { kept } = useSheet.getState();
  const [sheet, carried] = kept && !shelf.isStored(kept) ? [written, id] : ["", undefined];
  if (view.sheet !== sheet || sheetId !== carried) useStore.setState({ view: { ...view, sheet }, sheetId: carried });
});

window.addEventListener("beforeunload", (event) => shelf.unsaved && event.preventDefault());
