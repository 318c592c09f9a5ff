import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { LIMITS } from "../../src/core/work/limits.ts";

/** Starts a program that has the terminal's functions as `terminal`, and shows what it throws. */
function start(body) {
  const script = `import * as terminal from "./src/cli/terminal.ts";
    try { ${body} } catch (error) { terminal.showFault({ mends: [], ...error, message: error.message }); process.exitCode = 2; }`;
  const child = spawn(process.execPath, ["--import", "tsx", "--input-type=module", "-e", script]);
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (seen[name] += text));
  child.stdin.on("error", () => undefined);
  return { child, ended: once(child, "close").then(([status]) => ({ ...seen, status })) };
}

const ECHO = "await terminal.output(terminal.readStandardInput());";

test("endless input is refused as soon as it passes the limit", async () => {
  const { child, ended } = start(ECHO);
  const block = Buffer.alloc(2 ** 16, "1+");
  let sent = 0;
  const send = (error?) => {
    sent += block.length;
    if (!error) child.stdin.write(block, send);
  };
  send();
  expect(await ended).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/too long: the limit is \d+ MB/),
  });
  expect(sent).toBeLessThan(LIMITS.expressionLength + 2 ** 22);
});

test.each([
  ["UTF-8", Buffer.from("S[2²]")],
  ["UTF-16", Buffer.from("\ufeffS[2²]", "utf16le")],
])("input that does not block is waited for, as it comes a byte at a time in %s", async (_, bytes) => {
  // Node makes a pipe non-blocking when it opens a stream on it.
  const { child, ended } = start(`process.stdin; terminal.note("ready"); ${ECHO}`);
  await once(child.stderr, "data");
  for (const byte of bytes) {
    await new Promise((resolve) => setTimeout(resolve, 15));
    child.stdin.write(Buffer.of(byte));
  }
  child.stdin.end();
  expect(await ended).toMatchObject({ status: 0, stdout: "S[2²]" });
});

test("with standard error closed, the answer is still printed", async () => {
  const { child, ended } = start(
    `const text = terminal.readStandardInput(); terminal.note("Read."); await terminal.output(text);`,
  );
  child.stderr.destroy();
  await once(child.stderr, "close");
  child.stdin.end("148");
  expect(await ended).toMatchObject({ status: 0, stdout: "148" });
});

test("a mended text is offered whole, on one line, while it is short enough to type", async () => {
  const warn = (source) => {
    const span = { start: 2, end: 4 };
    return `terminal.showWarning(${JSON.stringify({ message: "One part.", source, span, mends: [{ span, text: "2,1" }] })});`;
  };
  const tails = ["", " + s[1]".repeat(40), "\r\n\nf = s[1]\n", " + s[1]".repeat(50)];
  const { stderr } = await start(tails.map((tail) => warn(`s[21]${tail}`)).join("")).ended;
  expect(stderr).toMatch(/^warning: One part.\n {2}s\[21\]\n {4}\^\^\n/);
  expect(stderr.match(/(?<=^ {2}try: ).*/gm)).toEqual(["s[2,1]", `s[2,1]${tails[1]}`, "s[2,1]; f = s[1]"]);
  expect(stderr).toContain("In the place of 21 you could write 2,1");
});

test.each([
  ["EPIPE", 0],
  ["EOF", 0],
  ["ENOSPC", 1],
])("a write that fails with %s ends the command with status %i", async (code, status) => {
  const { ended } = start(`
    const [fs, { syncBuiltinESMExports }] = [(await import("node:fs")).default, await import("node:module")];
    const { writeSync } = fs;
    fs.writeSync = (to, bytes) => { if (to === 1) throw Object.assign(new Error("No."), { code: "${code}" }); return writeSync(to, bytes); };
    syncBuiltinESMExports();
    await terminal.output("148");
    process.exitCode = 3;`);
  expect(await ended).toMatchObject({ status, stderr: status === 0 ? "" : expect.stringMatching(/written/) });
});
