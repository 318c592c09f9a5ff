/** One measurement, printed as a row of a Markdown table. */
export interface Row {
  readonly job: string;
  readonly seconds: number;
  /** The peer's time, and how many times faster than that the job should be. */
  readonly peer?: number;
  readonly target?: number;
  readonly megabytes?: number;
  readonly mostMegabytes?: number;
}

export function rounded(number: number): string {
  return String(Number(number.toPrecision(number >= 100 ? 3 : 2)));
}

export function printLine(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHeader(title: string, ...cells: string[]): void {
  console.log(`\n${title}\n`);
  printLine(...cells);
  printLine(...cells.map(() => "---"));
}

export function printRatioHeader(title: string, peer: string): void {
  printHeader(title, "job", "seconds", `times faster than ${peer}`, "target", "peak MB");
}

export function printRow({ job, seconds, peer, target, megabytes, mostMegabytes }: Row): void {
  const missed = peer !== undefined && target !== undefined && peer / seconds < target;
  const memory =
    megabytes === undefined
      ? ""
      : `${Math.round(megabytes)}${mostMegabytes ? ` of ${mostMegabytes}${megabytes > mostMegabytes ? ", missed" : ""}` : ""}`;
  printLine(
    job,
    rounded(seconds),
    peer === undefined ? "" : rounded(peer / seconds),
    `${target ?? ""}${missed ? ", missed" : ""}`,
    memory,
  );
}
