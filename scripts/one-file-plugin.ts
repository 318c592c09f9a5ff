import { readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { build, type Plugin, type Rolldown } from "vite";
import { BROWSERS, hashOf, withPolicy } from "./hosting-plugin.ts";
import { wat } from "./wat-plugin.ts";

/** One classic script and one style sheet, with every on-demand part and every font inside. */
async function bundle(entry: string): Promise<{ script: string; style: string }> {
  const { output } = (await build({
    configFile: false,
    mode: "one-file",
    logLevel: "error",
    publicDir: false,
    plugins: [wat()],
    resolve: { alias: [{ find: /^.*\/spawn\.ts$/, replacement: resolve("src/ui/offline/spawn-inline.ts") }] },
    build: {
      write: false,
      target: BROWSERS,
      assetsInlineLimit: () => true,
      cssCodeSplit: false,
      modulePreload: false,
      rolldownOptions: { input: entry, output: { format: "iife", codeSplitting: false } },
    },
  })) as Rolldown.RolldownOutput;
  const [{ code }, ...others] = output;
  const stray = others.find(({ fileName }) => !fileName.endsWith(".css"));
  if (stray) throw new Error(`The one-file page has no place for ${stray.fileName}.`);
  return {
    // The first two would end the element, or change how the rest of it is read. A control character does not survive
    // being written as an entity, as in a frame's srcdoc, and the script would then fail its hash.
    script: code.replace(/<(?=\/script|!--)|[\x80-\x9f]/gi, (found) => `\\x${found.charCodeAt(0).toString(16)}`),
    style: others.map((file) => (file.type === "asset" ? Buffer.from(file.source).toString() : "")).join(""),
  };
}

async function page(licences: string): Promise<string> {
  const [{ script, style }, worker] = [await bundle("src/ui/main.ts"), await bundle("src/views/web-worker.ts")];
  const icon = `data:image/svg+xml;base64,${readFileSync("public/icon.svg", "base64")}`;
  const html = readFileSync("index.html", "utf8")
    .replace(/ *<li data-cause="(origin|files)">.*\r?\n/g, "")
    .replace("/icon.svg", icon);
  const policy = { script: `'${hashOf(script)}'`, worker: "blob:", style: `'${hashOf(style)}'`, media: "data:" };
  const elements = [
    `<script type="text/plain" id="licences">\n${licences}</script>`,
    `<script type="text/plain" id="worker">(function wholeProgram() {${worker.script}\n})()</script>`,
    `<script>${script}</script>`,
  ];
  const [head, tail] = withPolicy(html, policy).split(/<script type="module".*<\/script>/);
  return `${head}<style>${style}</style>${tail.replace("</body>", () => `${elements.join("\n")}\n</body>`)}`;
}

/** After the page is built, writes it again as one file that needs no server: to `path`, and beside the hosted page. */
export function oneFile(path: string): Plugin {
  return {
    name: "one-file",
    apply: "build",
    applyToEnvironment: (environment) => environment.name === "client",
    async writeBundle({ dir = "" }) {
      const licences = ["LICENSE", join(dir, "licenses.txt"), "public/font-license.txt"];
      const html = await page(licences.map((file) => readFileSync(file, "utf8")).join("\n"));
      for (const file of [path, join(dir, basename(path))]) writeFileSync(file, html);
    },
  };
}
