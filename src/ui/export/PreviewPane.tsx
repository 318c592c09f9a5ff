import type { ReactNode } from "react";
import type { Preview } from "../../views/export.ts";
import { Picture } from "../common/Picture.tsx";

/** The start of an export, or if there is none yet, the `children` that say why. */
export function PreviewPane({
  preview,
  drawn,
  children,
}: {
  preview?: Preview;
  drawn: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section className="export-preview" aria-label="Preview" tabIndex={0}>
      {!preview ? (
        children
      ) : drawn ? (
        <Picture className="export-picture" svg={preview.text} />
      ) : (
        <pre>{preview.text}</pre>
      )}
    </section>
  );
}
