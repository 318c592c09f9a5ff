import { type ReactNode, useLayoutEffect, useRef } from "react";

/** The very SVG that is exported, within the page, whose policy allows no image from a blob. */
export function Picture({ svg, className }: { svg: string; className: string }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    ref.current?.replaceChildren(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
  }, [svg]);
  return <div ref={ref} className={className} />;
}
