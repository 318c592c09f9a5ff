import type { ReactNode } from "react";
import { Meaning } from "../operations/Meaning.tsx";
import { operationAt } from "./operation-at.ts";
import { useOperations } from "./useOperations.ts";

/** How the operation at the caret is written, and what it means. */
export function Signature({ text, at }: { text: string; at: number }): ReactNode {
  const operation = operationAt(useOperations(), text, at);
  if (!operation) return null;
  return (
    <p className="signature">
      {operation.signatures.map((signature) => (
        <code key={signature}>{signature}</code>
      ))}
      <Meaning help={operation.help} />
    </p>
  );
}
