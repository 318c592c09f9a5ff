import { EditorView } from "@codemirror/view";

/** An editor is in a shadow root, which the page's style sheets do not reach. Their variables do. */
export const theme = EditorView.theme({
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.5", overflow: "visible" },
  ".cm-content": { padding: "0.3rem 0", caretColor: "var(--ink)" },
  ".cm-line": { padding: "0 0.5rem" },
  ".cm-placeholder": { color: "var(--faint)" },
  ".fault": {
    textDecoration: "underline wavy var(--wrong)",
    textUnderlineOffset: "3px",
    background: "var(--wrong-wash)",
  },
  ".warning": {
    textDecoration: "underline dotted 2px var(--doubt)",
    textUnderlineOffset: "3px",
    background: "var(--doubt-wash)",
  },
  ".bound": { color: "var(--accent)", fontWeight: "700" },
  ".cm-tooltip": {
    border: "1px solid var(--rule)",
    borderRadius: "4px",
    background: "var(--raised)",
    boxShadow: "0 4px 14px rgb(0 0 0 / 15%)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": {
    maxWidth: "min(38rem, 92vw)",
    maxHeight: "14em",
    fontFamily: "var(--mono)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "0.3rem 0.5rem" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--chosen)", color: "inherit" },
  ".cm-completionMatchedText": { fontWeight: "700", textDecoration: "none" },
  ".cm-completionDetail": {
    marginLeft: "1em",
    color: "var(--faint)",
    fontFamily: '"STIX Two Text", serif',
    fontStyle: "normal",
  },
});
