import { type ReactNode, useLayoutEffect, useRef } from "react";
import type { Preview } from "../../views/export.ts";

/** The very SVG that is exported, within the page, whose policy allows no image from a blob. */
function Picture({ svg }: { svg: string }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    ref.current?.replaceChildren(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
  }, [svg]);
  return <div ref={ref} className="export-picture" />;
}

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
      {!preview ? children : drawn ? <Picture svg={preview.text} /> : <pre>{preview.text}</pre>}
    </section>
  );
}
