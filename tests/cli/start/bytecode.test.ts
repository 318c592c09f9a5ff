import { expect, test } from "vitest";
import { packBytecode, unpackBytecode } from "../../../src/cli/start/bytecode.ts";

const [source, bytecode] = [Buffer.from("exports.a = 1;"), Buffer.from([222, 192, 7, 0, 0, 9, 31])];
const file = packBytecode(source, bytecode);
const changedAt = (bytes, at) => bytes.map((byte, i) => (i === at ? byte ^ 4 : byte));

test("bytecode is used with the source that it was made from, and with no other", () => {
  expect(unpackBytecode(source, file)).toEqual(bytecode);
  for (const at of source.keys()) {
    expect(unpackBytecode(changedAt(source, at), file)).toBeUndefined();
    expect(unpackBytecode(source.subarray(0, at), file)).toBeUndefined();
  }
});

test("a file with any byte changed, or cut short anywhere, is not used", () => {
  for (const at of file.keys()) {
    expect(unpackBytecode(source, changedAt(file, at))).toBeUndefined();
    expect(unpackBytecode(source, file.subarray(0, at))).toBeUndefined();
  }
});
