import { type KeyboardEvent, type ReactNode, useId, useLayoutEffect, useRef, useState } from "react";

export interface Item {
  readonly title: ReactNode;
  readonly run: () => void;
}

/** The pixels that the list keeps from the window's edges. */
const MARGIN = 8;

/** Puts the list under its button, or over it where there is more room, and within the window. */
function place(list: HTMLElement, button: DOMRect): void {
  const [below, above] = [innerHeight - button.bottom - MARGIN, button.top - MARGIN];
  const down = list.scrollHeight <= below || below >= above;
  list.style.maxHeight = `${down ? below : above}px`;
  list.style.top = `${down ? button.bottom + 2 : button.top - 2 - list.offsetHeight}px`;
  list.style.left = `${Math.max(MARGIN, Math.min(button.left, innerWidth - MARGIN - list.offsetWidth))}px`;
}

/** A button that opens a list of things to do. The list closes on a choice, on Esc, and when the focus leaves it. */
export function Menu({ title, items }: { title: string; items: readonly Item[] }): ReactNode {
  const [open, setOpen] = useState(false);
  const [button, list, id] = [useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null), useId()];

  useLayoutEffect(() => {
    const [shown, opener] = [list.current, button.current];
    if (!open || !shown || !opener) return;
    const follow = (): void => place(shown, opener.getBoundingClientRect());
    follow();
    shown.querySelector("button")?.focus({ preventScroll: true });
    addEventListener("scroll", follow, true);
    addEventListener("resize", follow);
    return () => {
      removeEventListener("scroll", follow, true);
      removeEventListener("resize", follow);
    };
  }, [open]);

  function close(): void {
    setOpen(false);
    button.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const all = [...event.currentTarget.querySelectorAll("button")];
    const at = all.indexOf(event.target as HTMLButtonElement);
    const next = { ArrowDown: (at + 1) % all.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (event.key === "Escape") close();
    else if (next === undefined) return;
    else all.at(next)?.focus();
    event.preventDefault();
  }

  return (
    <>
      <button
        ref={button}
        type="button"
        className="quiet opens"
        aria-haspopup="menu"
        aria-expanded={open}
        aria-controls={open ? id : undefined}
        onMouseDown={(event) => open && event.preventDefault()}
        onClick={() => (open ? close() : setOpen(true))}
      >
        {title}
      </button>
      {open && (
        <div
          ref={list}
          id={id}
          className="menu"
          role="menu"
          aria-label={title}
          onKeyDown={onKeyDown}
          // Safari gives a clicked button no focus, so the list would close before the click.
          onMouseDown={(event) => event.preventDefault()}
          onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || setOpen(false)}
        >
          {items.map((item, i) => (
            <button
              key={i}
              type="button"
              role="menuitem"
              onClick={() => {
                close();
                item.run();
              }}
            >
              {item.title}
            </button>
          ))}
        </div>
      )}
    </>
  );
}
