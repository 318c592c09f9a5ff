import type { Plugin } from "vite";
import loadWabt from "wabt";

/** Lets a module import a WebAssembly text file, as its assembled bytes. */
export function wat(): Plugin {
  return {
    name: "wat",
    async transform(text, id) {
      if (!id.endsWith(".wat")) return undefined;
      const module = (await loadWabt()).parseWat(id, text);
      module.validate();
      return { code: `export default new Uint8Array([${module.toBinary({}).buffer}]);`, map: null, moduleType: "js" };
    },
  };
}
