import { IS_TABLE_OF } from "../scripts/exports/generated.ts";
import { gap, gapArguments } from "../scripts/programs.ts";
import { folder, outputOf, repeat, runOnce } from "./measure.ts";
import { agree, type Peer } from "./peers.ts";

/** The generators that the built library has for a name, as GAP writes a group. */
function groupInGap(name: string): string {
  const script = `const { group } = await import("./dist/library/index.js");
    console.log(JSON.stringify(group(process.argv[1]).generated.generators));`;
  const lists = outputOf(runOnce("generators", process.execPath, ["--input-type=module", "-e", script, name]));
  return `Group(List(${lists}, images -> PermList(images + 1)))`;
}

/** GAP's `Irr` on the generators that Rimhook has for the group. A second process compares the two tables. */
export function irrOfGenerators(name: string): Peer {
  return {
    name: "GAP",
    program: "gap",
    time({ path }) {
      const group = groupInGap(name);
      const same = gap(`Read("${path}"); Print((${IS_TABLE_OF})(${group}, tbl, representatives), "\\n");`, folder);
      agree("GAP", [same.trim()], ["true"]);
      return repeat(() => runOnce("peer", "gap", gapArguments(`Irr(${group});;`, folder))).seconds;
    },
  };
}
