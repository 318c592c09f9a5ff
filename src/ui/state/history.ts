import { addressOf, LONGEST_ADDRESS, readLink } from "./link.ts";
import { useStore } from "./store.ts";
import { chosenGroup, type View } from "./view.ts";

/** Changes to these alone are not steps for Back to undo. */
const MINOR: readonly string[] = ["row", "column", "find", "sort", "zeros", "french", "sheet", "missing"];
/** Minor changes come in bursts, as from a held key, and browsers limit how often the address may change. */
const SETTLE_MILLISECONDS = 150;
/** A refused change is tried again after this long, and then twice as long each time. No browser's pause outlasts them all. */
const RETRY_MILLISECONDS = 500;
const MOST_RETRIES = 7;

/** Whether the address now holds the view. When changes come too fast, some browsers throw and others do nothing. */
function moveAddress(method: "pushState" | "replaceState", view: View): boolean {
  try {
    const whole = addressOf(view);
    const overlong = whole.length > LONGEST_ADDRESS;
    if (overlong !== !!useStore.getState().overlong) useStore.setState({ overlong });
    const address = new URL(overlong ? addressOf({ ...view, sheet: "", expr: "" }) : whole).href;
    history[method]({ own: true, sheetId: useStore.getState().sheetId }, "", address);
    return location.href === address;
  } catch {
    return false;
  }
}

/** Keeps the address and the store in step, both ways. Returns a function that stops doing so. */
export function followHistory(): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let opened: View | undefined;
  /** Whether the view holds a step that the history has yet to be given. */
  let stepOwed = false;

  function write(retries: number = 0): void {
    if (moveAddress(stepOwed ? "pushState" : "replaceState", useStore.getState().view)) stepOwed = false;
    else if (retries < MOST_RETRIES) timer = setTimeout(() => write(retries + 1), RETRY_MILLISECONDS * 2 ** retries);
  }

  function open(first: boolean): void {
    clearTimeout(timer);
    stepOwed = false;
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
      group: same.name === view.group ? same : chosenGroup(view.group),
      linkProblems: problems,
      overlong: false,
      sheetId: history.state?.sheetId,
      fromLink: first || !history.state?.own,
    });
  }

  const onPopState = (): void => open(false);
  open(true);
  window.addEventListener("popstate", onPopState);
  const unsubscribe = useStore.subscribe(({ view, sheetId }, { view: before, sheetId: idBefore }) => {
    const changed = (Object.keys(view) as (keyof View)[]).filter((key) => view[key] !== before[key]);
    if (view === opened || changed.length === 0) return;
    clearTimeout(timer);
    const minor = changed.every((key) => MINOR.includes(key));
    stepOwed ||= !minor;
    if (minor && sheetId === idBefore) timer = setTimeout(write, SETTLE_MILLISECONDS);
    else write();
  });
  return () => {
    clearTimeout(timer);
    window.removeEventListener("popstate", onPopState);
    unsubscribe();
  };
}
