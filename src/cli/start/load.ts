import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { packBytecode, unpackBytecode } from "./bytecode.ts";

/*
 * Compiling is a quarter of a short command, so the build leaves V8's bytecode beside each file of the command line.
 * Under another version of Node there is none, and the file is compiled as usual. So it is if either has been changed.
 */

const PLATFORM = `${process.version}-${process.platform}-${process.arch}`;
/** The build sets this while it runs some typical commands. Each adds the functions that it called. */
const keepsBytecode = process.env.RIMHOOK_KEEP_BYTECODE === "1";
const loaded = new Map<string, { exports: unknown }>();

function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** `require`, with bytecode for the files of this folder. */
export function load(id: string): unknown {
  if (!id.startsWith("./")) return require(id);
  let unit = loaded.get(id);
  if (!unit) {
    unit = { exports: {} };
    loaded.set(id, unit);
    const [filename, bytecode] = [join(__dirname, id), join(__dirname, `${id}.${PLATFORM}.bytecode`)];
    const [bytes, kept] = [readFileSync(filename), readIfThere(bytecode)];
    const text = bytes.toString().replace(/^#!/, "//");
    const source = `(function(module,exports,require,__dirname){${text}\n})`;
    const script = new Script(source, { filename, cachedData: kept && unpackBytecode(bytes, kept) });
    if (keepsBytecode)
      process.on("exit", () => writeFileSync(bytecode, packBytecode(bytes, script.createCachedData())));
    script.runInThisContext()(unit, unit.exports, load, __dirname);
  }
  return unit.exports;
}
