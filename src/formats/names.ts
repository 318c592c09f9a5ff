/** The output formats, each with its name for people and its file extension. */
export const FORMATS = {
  text: { title: "Text", extension: "txt" },
  json: { title: "JSON", extension: "json" },
  csv: { title: "CSV", extension: "csv" },
  latex: { title: "LaTeX", extension: "tex" },
  markdown: { title: "Markdown", extension: "md" },
  sage: { title: "Sage", extension: "sage" },
  gap: { title: "GAP file", extension: "g" },
  "gap-display": { title: "GAP Display", extension: "txt" },
} as const;

export type FormatName = keyof typeof FORMATS;
