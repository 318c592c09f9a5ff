import type { ReactNode } from "react";

/** An operation's line of help, with its S_n, S_(n+1) and g^k set as in print. */
export function Meaning({ help }: { help: string }): ReactNode {
  return help.split(/([_^](?:\d+|[\p{L}⊥]|\([^()]*\)))/u).map((piece, i) => {
    const Script = piece[0] === "_" ? "sub" : "sup";
    return i % 2 === 0 ? piece : <Script key={i}>{piece.replace(/^.\(?|\)$/g, "")}</Script>;
  });
}
