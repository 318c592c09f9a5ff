import { subscript, superscript } from "../../language/write/labels.ts";

/* A browser copies S[2,1²] from the page as S[2,12], which is another partition. This keeps exponents and indices. */

const LINES = "p, li, h1, h2, h3, dt, dd, tr, summary, div";
/** Parts of one line that stand apart. */
const WORDS = ".sign, .piece, .matrix > span, td, th, button, label";

function textOf(node: Node, range: Range): string {
  if (!range.intersectsNode(node)) return "";
  if (node instanceof Text) {
    const end = node === range.endContainer ? range.endOffset : undefined;
    const text = node.data.slice(node === range.startContainer ? range.startOffset : 0, end);
    const script = node.parentElement?.closest("sub, sup")?.localName;
    if (!script) return text;
    return script === "sub" ? subscript(text) : text.replace(/\d/g, (digit) => superscript(Number(digit)));
  }
  if (!(node instanceof HTMLElement)) return "";
  const style = getComputedStyle(node);
  if (style.display === "none" || (style.userSelect ?? style.getPropertyValue("-webkit-user-select")) === "none")
    return "";
  const gap = node.matches(LINES) ? "\n" : node.matches(WORDS) ? " " : "";
  return gap + Array.from(node.childNodes, (child) => textOf(child, range)).join("") + gap;
}

/** For the document's copy event: if the selection has an exponent or an index, puts text that keeps it on the clipboard. */
export function copySelection(event: ClipboardEvent): void {
  const selection = getSelection();
  if (event.defaultPrevented || !selection || selection.isCollapsed) return;
  const range = selection.getRangeAt(0);
  if (!range.cloneContents().querySelector("sub, sup")) return;
  const lines = textOf(range.commonAncestorContainer, range).split("\n");
  const text = lines.map((line) => line.replace(/\s+/g, " ").trim()).filter(Boolean);
  event.clipboardData?.setData("text/plain", text.join("\n"));
  event.preventDefault();
}
