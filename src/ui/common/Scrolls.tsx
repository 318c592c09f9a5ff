import type { ReactNode } from "react";

/** Something that may be wider than the page. */
export function Scrolls({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard can scroll only what it can focus.
    <section className="scrolls" tabIndex={0} aria-label={label}>
      {children}
    </section>
  );
}
