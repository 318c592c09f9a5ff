import { PassThrough } from "node:stream";
import { afterEach, expect, test, vi } from "vitest";
import { readInvocation } from "../../src/cli/arguments.ts";
import { prompt } from "../../src/cli/prompt.ts";
import { output } from "../../src/cli/terminal.ts";

vi.mock("../../src/cli/history.ts", () => ({ loadHistory: () => [], saveHistory() {} }));
vi.mock("../../src/cli/terminal.ts");
vi.mock("../../src/cli/running.ts", async (original) => {
  const [{ fakeThreads }, { print }] = [
    await import("../support/threads.ts"),
    await import("../../src/views/print.ts"),
  ];
  return { ...(await original()), spawnThread: fakeThreads({ print }) };
});

afterEach(() => vi.restoreAllMocks());

test.skipIf(process.platform === "win32")("after Ctrl+Z and fg, the line goes on and the names are kept", async () => {
  const [keys, screen] = [new PassThrough(), Object.assign(new PassThrough().resume(), { isTTY: true })];
  vi.spyOn(process, "stdin", "get").mockReturnValue(keys);
  vi.spyOn(process, "stderr", "get").mockReturnValue(screen);
  const suspend = vi.spyOn(process, "kill").mockReturnValue(true);
  const ended = prompt(readInvocation(["eval"]).question);
  keys.write("V = [3,2]\rdim(\x1a");
  await vi.waitFor(() => expect(suspend).toHaveBeenCalledWith(process.pid, "SIGTSTP"));
  await new Promise((resolve) => setTimeout(resolve, 500));
  process.emit("SIGCONT");
  keys.write("V)\r");
  await vi.waitFor(() => expect(output).toHaveBeenCalledWith("5\n"), 10_000);
  keys.write("exit\r");
  await ended;
});
