/** Two significant digits, or three from 100 on. */
export function rounded(number: number): string {
  return String(Number(number.toPrecision(number >= 100 ? 3 : 2)));
}

/** A row of a Markdown table. */
export function printLine(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHeader(title: string, ...cells: string[]): void {
  console.log(`\n## ${title}\n`);
  printLine(...cells);
  printLine(...cells.map(() => "---"));
}

/** The figures that have targets. They are printed last, apart from the tables that go in the manual. */
export class Scorecard {
  private readonly g: number | undefined;
  private readonly rows: string[][] = [];
  private readonly failures: string[] = [];

  /** `g` is GAP's time for the table of S_30, if it was run. */
  constructor(g: number | undefined) {
    this.g = g;
  }

  overG(job: string, seconds: number, target: number | undefined): void {
    if (this.g !== undefined) this.atLeast(job, "times faster than G", this.g / seconds, target);
  }

  atLeast(job: string, measure: string, figure: number, target: number | undefined): void {
    if (target !== undefined)
      this.rows.push([job, measure, rounded(figure), `at least ${rounded(target)}`, figure < target ? "missed" : ""]);
  }

  atMost(job: string, measure: string, figure: number, target: number | undefined): void {
    if (target !== undefined)
      this.rows.push([job, measure, rounded(figure), `at most ${target}`, figure > target ? "missed" : ""]);
  }

  fail(job: string, error: unknown): void {
    this.failures.push(`${job}: ${error instanceof Error ? error.message.trim() : error}`);
  }

  /** Returns whether every job ran and agreed with its peer. A missed target is no failure, as machines differ. */
  print(): boolean {
    if (this.rows.length > 0)
      printHeader("Targets, which are not for the manual", "job", "measure", "figure", "target", "");
    for (const row of this.rows) printLine(...row);
    for (const failure of this.failures) console.error(`\nFailed: ${failure}`);
    return this.failures.length === 0;
  }
}
