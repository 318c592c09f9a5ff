import { shownGroupName } from "../../language/write/labels.ts";
import type { NotedHead, Survey } from "../../views/survey.ts";
import { labelShown, thumbnailWidth } from "../common/Label.tsx";
import { textWidth, widest } from "../common/measure.ts";
import { numeralWidth } from "../common/Numeral.tsx";
import type { Point } from "../common/useSize.ts";
import { aroundCell, aroundHead, GRID_FONT, rowHeight } from "../grid/sizes.ts";
import type { Geometry } from "../grid/useGrid.ts";
import type { ChosenGroup } from "../state/view.ts";

/* A table is measured in ems. It is then set in the roomiest style and the largest type that fit its pane. */

interface Style {
  /** Whether each row has its Young diagrams. */
  readonly diagrams: boolean;
  /** Whether a row's note stands under its label, and not beside it. */
  readonly notesBelow: boolean;
  /** Whether a representative has a line for each cycle. */
  readonly stacked: boolean;
}

export interface TableLayout extends Style {
  /** Whether the classes have their notes. */
  readonly classNotes: boolean;
  readonly geometry: Required<Geometry>;
}

export interface TableSetting {
  readonly group: ChosenGroup;
  readonly survey: Survey;
  /** The pixels that the table may take. */
  readonly pane: Point;
  readonly narrow: boolean;
  /** The widest label and the widest note of a row, in ems, among those that have been in view. */
  readonly seen: { readonly label: number; readonly note: number };
}

const STYLES: readonly Style[] = [
  { diagrams: true, notesBelow: false, stacked: false },
  { diagrams: true, notesBelow: false, stacked: true },
  { diagrams: true, notesBelow: true, stacked: true },
  { diagrams: false, notesBelow: true, stacked: true },
];

/** In pixels: the largest type, that at which a roomier style is worth having, and the least that is used to fit a table in. */
const [LARGEST_FONT, AMPLE_FONT, LEAST_FONT] = [30, 18, 14];
/** In pixels, around a table that has room for it. */
const MARGIN = 16;
/** In ems, as in the style sheet: a note's size, a row's box, the gaps in its head, and a line of a column's head. */
export const NOTE_SIZE = 0.82;
const [TICK, GAP, LINE] = [1, 0.5, 1.2];
/** The padding above and below the columns' heads, and the height of a row that holds two lines or a fraction. */
const [HEAD_PADDING, TALL_ROW] = [0.9, 2.3];
/** Longer whole numbers are shortened, and so are other values past the last of these, in ems. */
const [MOST_DIGITS, MOST_DIGITS_NARROW, WIDEST_VALUE] = [14, 11, 14];
/** Labels that were not sampled may be this much wider than those that were. */
const UNSEEN = 1.15;
/** The rows' heads leave at least this share of a pane to the values. Past that their labels wrap. */
const VALUES_SHARE = 0.42;
/** In a pane so low that the columns' heads would take more than this share of it, they go without their notes. */
const HEADS_SHARE = 0.4;

/** The group's name over its table. A list of generators would not fit there. */
export function cornerName({ name }: ChosenGroup): string {
  return name.includes("Group(") ? "G" : name;
}

/** The lines of a class's note: its cycles, if they are stacked. */
export function noteLines(note: string | undefined, stacked: boolean): string[] {
  return note === undefined ? [] : stacked && !note.includes("×") ? note.split(/(?<=\))(?=\()/) : [note];
}

/** What the values and class sizes need, in ems: for each column of a whole table, and once for a sampled one. */
function numberWidths({ survey: { whole, columns, values }, narrow }: TableSetting): number[] {
  const longest = numeralWidth("0".repeat(narrow ? MOST_DIGITS_NARROW : MOST_DIGITS));
  const widths = new Map<string, number>();
  function widthOf(text: string): number {
    const width = widths.get(text) ?? Math.min(numeralWidth(text), /^-?\d+$/.test(text) ? longest : WIDEST_VALUE);
    widths.set(text, width);
    return width;
  }
  const size = (head: NotedHead): number => NOTE_SIZE * widthOf(head.number);
  if (whole)
    return columns.map((head, j) =>
      Math.max(
        size(head),
        widest(values, (row) => widthOf(row[j])),
      ),
    );
  return [values.length === 0 ? longest : Math.max(widest(columns, size), UNSEEN * widest(values.flat(), widthOf))];
}

interface Measured {
  readonly style: Style;
  readonly columns: readonly number[];
  readonly head: number;
  readonly headHeight: number;
  readonly rowHeight: number;
}

function measure(setting: TableSetting, numbers: readonly number[], style: Style): Measured {
  const { group, survey, seen, narrow } = setting;
  const labelWidth = ({ label }: NotedHead): number => textWidth(labelShown(label, group.forms.classes));
  const noteWidth = ({ note }: NotedHead): number => NOTE_SIZE * widest(noteLines(note, style.stacked), textWidth);

  // In a long table a label that is wider than the numbers takes two lines, which seldom break in the very middle.
  const sampled = UNSEEN * widest(survey.columns, labelWidth);
  const wraps = !survey.whole && sampled > numbers[0] + 1;
  const columns = survey.whole
    ? survey.columns.map((head, j) => Math.max(numbers[j], labelWidth(head), noteWidth(head)))
    : [Math.max(numbers[0], wraps ? sampled / 2 + 1.5 : sampled, widest(survey.columns, noteWidth))];
  const notes = widest(survey.columns, ({ note }) => noteLines(note, style.stacked).length);

  const label = Math.max(
    seen.label,
    widest(survey.rows, (head) => textWidth(labelShown(head.label, group.forms.characters))),
  );
  const note = Math.max(seen.note, NOTE_SIZE * widest(survey.rows, (head) => textWidth(head.note ?? "")));
  const diagrams = style.diagrams ? thumbnailWidth(survey.rows[0].label, group.labels) : 0;
  const drawn = diagrams && diagrams + GAP;
  const text = style.notesBelow || note === 0 ? Math.max(label, note) : label + 2 * GAP + note;
  const corner = Math.max(NOTE_SIZE * textWidth("class size"), textWidth(shownGroupName(cornerName(group))) + GAP);
  const tall = (style.notesBelow && note > 0) || survey.values.some((row) => row.some((value) => value.includes("/")));
  return {
    style,
    columns: columns.map(aroundCell),
    head: aroundHead(Math.max(corner, TICK + GAP + drawn + text)),
    headHeight: HEAD_PADDING + LINE * (NOTE_SIZE * (1 + notes) + (wraps ? 2 : 1)),
    rowHeight: Math.max(rowHeight(narrow) / GRID_FONT, tall ? TALL_ROW : 0),
  };
}

const total = (sizes: readonly number[]): number => sizes.reduce((sum, size) => sum + size, 0);

/** The largest type at which a whole table is no wider than the pane. Each column may be rounded up by a pixel. */
function fontAcross({ head, columns }: Measured, room: number): number {
  return (room - columns.length - 1) / (head + total(columns));
}

function arrange(setting: TableSetting): Omit<TableLayout, "classNotes"> {
  const { group, survey, pane, narrow } = setting;
  const numbers = numberWidths(setting);
  const margin = narrow ? 0 : 2 * MARGIN;
  const styles = STYLES.map((style) => measure(setting, numbers, style));
  const fitting = (font: number, room: number): Measured | undefined =>
    survey.whole ? styles.slice(0, narrow ? 4 : 3).find((each) => fontAcross(each, room) >= font) : undefined;
  // Pairs of partitions are hard to read without their diagrams, so they keep them even on a phone.
  const plainest = narrow ? (group.symbol === "B" ? 2 : 3) : 1;
  const fits = fitting(AMPLE_FONT, pane.x - margin) ?? fitting(GRID_FONT, pane.x) ?? fitting(LEAST_FONT, pane.x);
  const chosen = fits ?? styles[plainest];

  const fontDown = (pane.y - margin - group.size - 1) / (chosen.headHeight + group.size * chosen.rowHeight);
  const largest = survey.whole ? Math.min(LARGEST_FONT, fontAcross(chosen, pane.x - margin), fontDown) : 0;
  const fontSize = Math.max(fits && fontAcross(fits, pane.x) < GRID_FONT ? LEAST_FONT : GRID_FONT, Math.floor(largest));
  const pixels = (ems: number): number => Math.ceil(ems * fontSize - 1e-6);
  const widths = chosen.columns.map(pixels);
  const headRoom = Math.max(pane.x - total(survey.whole ? widths : [pane.x]), (1 - VALUES_SHARE) * pane.x);
  const cramped = pixels(chosen.head) > headRoom;
  const headHeight = pixels(chosen.headHeight);
  // Rows take up spare height, as far as that of a tall row.
  const airy = Math.min(pixels(TALL_ROW), Math.floor((pane.y - 4 * MARGIN - headHeight) / group.size));
  const geometry = {
    rows: group.size,
    columns: group.size,
    fontSize,
    rowHeight: Math.max(pixels(chosen.rowHeight), cramped ? pixels(TALL_ROW) : airy),
    columnWidth: survey.whole ? widths : widths[0],
    headWidth: Math.min(pixels(chosen.head), Math.floor(headRoom)),
    headHeight,
  };
  const full = { x: geometry.headWidth + total(widths), y: geometry.headHeight + group.size * geometry.rowHeight };
  return {
    ...(cramped ? STYLES[3] : chosen.style),
    stacked: chosen.style.stacked,
    geometry: { ...geometry, fitted: survey.whole && full.x <= pane.x && full.y <= pane.y },
  };
}

export function layOut(setting: TableSetting): TableLayout {
  const { survey, pane } = setting;
  const noted = arrange(setting);
  if (noted.geometry.fitted || noted.geometry.headHeight <= HEADS_SHARE * pane.y) return { ...noted, classNotes: true };
  const columns = survey.columns.map(({ label, number }) => ({ label, number }));
  return { ...arrange({ ...setting, survey: { ...survey, columns } }), classNotes: false };
}
