import { flushSync } from "react-dom";
import { create } from "zustand";

/**
 * While the page is `printing`, nothing can be waited for, so paper gets what the page already holds. A browser's tools
 * can also show the page as `styled` for print, and it then goes on working.
 */
export const usePrinting = create(() => ({ printing: false, styled: false }));

// A browser lays out the paper as soon as this returns.
window.addEventListener("beforeprint", () => flushSync(() => usePrinting.setState({ printing: true })));
window.addEventListener("afterprint", () => usePrinting.setState({ printing: false }));

const media = window.matchMedia?.("print");
const follow = (): void => usePrinting.setState({ styled: media?.matches ?? false });
media?.addEventListener("change", follow);
follow();
