import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { servePage } from "../../src/cli/server.ts";

test("when its port is busy, the server takes the next that is free, and says what that means", async () => {
  const folder = mkdtempSync(join(tmpdir(), "rimhook-"));
  writeFileSync(join(folder, "index.html"), "page");
  const first = await servePage(folder, 0);
  const usual = Number(new URL(first.url).port);
  const second = await servePage(folder, undefined, usual);
  const taken = Number(new URL(second.url).port);
  try {
    expect(first.note).toBeUndefined();
    expect(taken - usual).toBeOneOf([1, 2, 3]);
    expect(second.note).toMatch(new RegExp(`${usual} is busy.*${taken}.*worksheets`));
    expect(await (await fetch(second.url)).text()).toBe("page");
  } finally {
    first.stop();
    second.stop();
  }
});
