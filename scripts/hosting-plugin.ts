import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type HtmlTagDescriptor, type Plugin, transformWithOxc } from "vite";

/** The oldest that the page is built for. index.html and docs/hosting.md name them too. */
export const BROWSERS = ["chrome111", "edge111", "firefox128", "safari16.4", "ios16.4"];

const SERVICE_WORKER = "src/ui/offline/service-worker.ts";

/** In the form of subresource integrity, which a Content-Security-Policy takes too. */
export function hashOf(content: string | Buffer): string {
  return `sha256-${createHash("sha256").update(content).digest("base64")}`;
}

/** Adds a Content-Security-Policy that allows these sources and WebAssembly. Media are fonts and pictures. */
export function withPolicy(html: string, from: Record<"script" | "worker" | "style" | "media", string>): string {
  const policy = `default-src 'none'; script-src ${from.script} 'wasm-unsafe-eval'; worker-src ${from.worker}; style-src ${from.style}; font-src ${from.media}; img-src ${from.media}; connect-src 'self'; base-uri 'none'; form-action 'none'`;
  return html.replace(
    /<meta charset[^>]*>/,
    `$&\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`,
  );
}

/** The files that are named by their contents. */
function assets(bundle: object): string[] {
  return Object.keys(bundle)
    .filter((file) => file.startsWith("assets/"))
    .sort();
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
  let version = "";
  return {
    name: "hosting",
    apply: "build",
    applyToEnvironment: (environment) => environment.name === "client",
    transformIndexHtml(html, { bundle = {} }) {
      version = createHash("sha256").update(assets(bundle).join()).digest("hex").slice(0, 16);
      return {
        html: withPolicy(html, { script: "'self'", worker: "'self'", style: "'self'", media: "'self'" }),
        tags: [
          { tag: "meta", attrs: { name: "rimhook-release", content: version }, injectTo: "head" },
          ...preloads(assets(bundle)),
        ],
      };
    },
    async writeBundle({ dir = "" }, bundle) {
      const files = Object.fromEntries(assets(bundle).map((file) => [file, hashOf(readFileSync(join(dir, file)))]));
      const { code } = await transformWithOxc(readFileSync(SERVICE_WORKER, "utf8"), SERVICE_WORKER);
      writeFileSync(join(dir, "service-worker.js"), `const RELEASE = ${JSON.stringify({ version, files })};\n${code}`);
    },
  };
}
