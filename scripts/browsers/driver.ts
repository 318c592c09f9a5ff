/** What the check needs of a browser. */
export interface Driver {
  readonly name: string;
  /** Loads the address afresh. */
  open(url: string): Promise<void>;
  /** The value of an expression in the page. */
  evaluate(expression: string): Promise<unknown>;
  /** A real click, which lands only if the element is on the screen. */
  click(selector: string): Promise<void>;
  /** Real keys. A line end is Enter. */
  type(text: string): Promise<void>;
  reload(): Promise<void>;
  close(): Promise<void>;
}

const [PATIENCE_MILLISECONDS, POLL_MILLISECONDS] = [60_000, 100];

/** Asks until the answer passes, and fails with the last answer or error if none does. */
export async function until<T>(
  what: string,
  ask: () => Promise<T>,
  passes: (answer: T) => boolean = () => true,
): Promise<T> {
  let last: unknown;
  for (const end = Date.now() + PATIENCE_MILLISECONDS; Date.now() < end; ) {
    try {
      const answer = await ask();
      if (passes(answer)) return answer;
      last = answer;
    } catch (error) {
      last = error;
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
  }
  throw new Error(`Waited in vain for ${what}. The last answer was: ${String(last).slice(0, 500)}`);
}
