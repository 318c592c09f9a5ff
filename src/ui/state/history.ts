import { readLink, writeLink } from "./link.ts";
import { useStore } from "./store.ts";
import { browsableGroup, type View } from "./view.ts";

/** Changes to these alone are not steps for Back to undo. */
const MINOR: readonly string[] = ["row", "column", "find", "sort", "zeros", "french"];
/** Minor changes come in bursts, as from a held key, and browsers limit how often the address may change. */
const SETTLE_MILLISECONDS = 150;

/** Keeps the address and the store in step, both ways. Returns a function that stops doing so. */
export function followHistory(): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let opened: View | undefined;

  function write(method: "pushState" | "replaceState"): void {
    try {
      history[method]({ own: true }, "", location.pathname + location.search + writeLink(useStore.getState().view));
    } catch {
      // The browser refused, as it may for a very long address. The view itself is unharmed.
    }
  }

  function open(first: boolean): void {
    clearTimeout(timer);
    const { view, problems } = readLink(location.hash);
    // A bad link leaves the last good view in place, if there is one.
    if (problems.length > 0 && !first) {
      useStore.setState({ linkProblems: problems });
      return;
    }
    opened = view;
    const same = useStore.getState().group;
    useStore.setState({
      view,
      group: same.name === view.group ? same : browsableGroup(view.group),
      linkProblems: problems,
      fromLink: first || !history.state?.own,
    });
  }

  const onPopState = (): void => open(false);
  open(true);
  window.addEventListener("popstate", onPopState);
  const unsubscribe = useStore.subscribe(({ view }, { view: before }) => {
    const changed = (Object.keys(view) as (keyof View)[]).filter((key) => view[key] !== before[key]);
    if (view === opened || changed.length === 0) return;
    clearTimeout(timer);
    if (changed.every((key) => MINOR.includes(key)))
      timer = setTimeout(() => write("replaceState"), SETTLE_MILLISECONDS);
    else write("pushState");
  });
  return () => {
    clearTimeout(timer);
    window.removeEventListener("popstate", onPopState);
    unsubscribe();
  };
}
