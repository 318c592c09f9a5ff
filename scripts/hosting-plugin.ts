import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { type HtmlTagDescriptor, type Plugin, transformWithOxc } from "vite";

/** The page needs nothing but its own files. */
const POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'";
const SERVICE_WORKER = "src/ui/offline/service-worker.ts";

/** The hash of each file below the folder, by its path in a URL, in the form of subresource integrity. */
function hashes(folder: string): Record<string, string> {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.\w+$/.test(path))
    .sort();
  return Object.fromEntries(
    files.map((path) => [
      path.replaceAll(sep, "/"),
      `sha256-${createHash("sha256")
        .update(readFileSync(join(folder, path)))
        .digest("base64")}`,
    ]),
  );
}

/** Links that fetch at once what the first view would otherwise ask for only later: its main script and its fonts. */
function preloads(files: readonly string[]): HtmlTagDescriptor[] {
  return files.flatMap((file): HtmlTagDescriptor[] => {
    const kind = /\/start-.*\.js$/.test(file)
      ? { rel: "modulepreload" }
      : /-latin-.*\.woff2$/.test(file) && { rel: "preload", as: "font" };
    return kind ? [{ tag: "link", attrs: { ...kind, href: `./${file}`, crossorigin: true }, injectTo: "head" }] : [];
  });
}

/** Fits the built page for a static host: adds its Content-Security-Policy, and writes the service worker that keeps it offline. */
export function hosting(): Plugin {
  return {
    name: "hosting",
    apply: "build",
    applyToEnvironment: (environment) => environment.name === "client",
    transformIndexHtml: (html, { bundle = {} }) => ({
      html: html.replace(
        /<meta charset[^>]*>/,
        `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
      ),
      tags: preloads(Object.keys(bundle)),
    }),
    async writeBundle({ dir = "" }) {
      const files = hashes(dir);
      const version = createHash("sha256").update(JSON.stringify(files)).digest("hex").slice(0, 16);
      const { code } = await transformWithOxc(readFileSync(SERVICE_WORKER, "utf8"), SERVICE_WORKER);
      writeFileSync(join(dir, "service-worker.js"), `const RELEASE = ${JSON.stringify({ version, files })};\n${code}`);
    },
  };
}
