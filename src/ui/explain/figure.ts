/** One box of a Young diagram. Boxes of one piece share a colour and an outline; piece 0 is plain. */
export interface DiagramBox {
  readonly piece: number;
  readonly text: string;
}

/** The rows of a diagram, longest first. */
export type Figure = readonly (readonly DiagramBox[])[];

/** Each piece's colour, for the page and SVG, and for LaTeX's xcolor. They repeat after these. */
const COLOURS = [
  ["#f6c9a8", "orange!35"],
  ["#b5d4f0", "blue!20"],
  ["#c3e2b4", "green!25"],
  ["#e3c4e8", "violet!25"],
  ["#f3e59b", "yellow!45"],
  ["#b2e2dc", "teal!25"],
  ["#f4bcc4", "red!25"],
  ["#d9d3c5", "black!15"],
];

export function colourOf(piece: number, use: "svg" | "latex"): string {
  return COLOURS[(piece - 1) % COLOURS.length][use === "svg" ? 0 : 1];
}

export function figureOf(
  rows: readonly number[],
  box: (row: number, column: number) => Partial<DiagramBox> = () => ({}),
): Figure {
  return rows.map((length, i) => Array.from({ length }, (_, j) => ({ piece: 0, text: "", ...box(i, j) })));
}

/** The larger shape, with the boxes that the smaller lacks as one marked piece. */
export function stripFigure(
  larger: readonly number[],
  smaller: readonly number[],
  piece: number,
  text: string,
): Figure {
  return figureOf(larger, (i, j) => (j >= (smaller[i] ?? 0) ? { piece, text } : {}));
}

/** A tableau, with each box numbered and, if `coloured`, coloured by its number. A box with 0 is left empty. */
export function tableauFigure(rows: readonly (readonly number[])[], coloured: boolean): Figure {
  return rows.map((row) => row.map((piece) => ({ piece: coloured ? piece : 0, text: piece > 0 ? String(piece) : "" })));
}

/** A tiling by ribbons, each numbered in its tail alone: the first box of its last row. */
export function tilingFigure(rows: readonly (readonly number[])[]): Figure {
  return rows.map((row, i) =>
    row.map((piece, j) => ({ piece, text: row[j - 1] === piece || rows[i + 1]?.[j] === piece ? "" : String(piece) })),
  );
}

/** The figure for the LaTeX package ytableau. */
export function toYtableau(figure: Figure, french: boolean): string {
  const written = ({ piece, text }: DiagramBox): string =>
    `${piece > 0 ? `*(${colourOf(piece, "latex")}) ` : ""}{${text.replace("•", "\\bullet").replace("−", "-")}}`;
  const rows = (french ? figure.toReversed() : figure)
    .filter((row) => row.length > 0)
    .map((row) => `  ${row.map(written).join(" & ")}`);
  return rows.length === 0
    ? "$\\emptyset$\n"
    : `% \\usepackage{ytableau}\n\\begin{ytableau}\n${rows.join(" \\\\\n")}\n\\end{ytableau}\n`;
}
