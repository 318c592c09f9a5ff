import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { test as base } from "@playwright/test";
import { hashOf } from "../scripts/hosting-plugin.ts";
import { TYPES } from "./site.ts";

/** The built page's files, by their paths in a URL. */
export function release() {
  const assets = readdirSync("dist/page/assets").map((name) => `assets/${name}`);
  const names = ["index.html", "rimhook.html", "service-worker.js", "icon.svg", ...assets];
  return Object.fromEntries(names.map((name) => [name, readFileSync(join("dist/page", name))]));
}

/** Another release, whose title begins with "New" and whose scripts all have other names. */
export function nextRelease() {
  const old = release();
  const scripts = Object.keys(old).filter((name) => /^assets\/.*\.js$/.test(name));
  const rename = (text) =>
    scripts.reduce((so, name) => so.replaceAll(name.slice(7), name.slice(7).replace(/js$/, "new.js")), String(text));
  const next = Object.fromEntries(
    Object.entries(old).map(([name, bytes]) => [rename(name), /\.(js|html)$/.test(name) ? rename(bytes) : bytes]),
  );
  const [, version] = /rimhook-release" content="(\w+)/.exec(next["index.html"]);
  const renumber = (text) => text.replace(version, "0123456789abcdef");
  next["index.html"] = renumber(next["index.html"]).replace("<title>", "<title>New ");
  next["service-worker.js"] = scripts.reduce(
    (so, name) => so.replace(hashOf(old[name]), hashOf(next[rename(name)])),
    renumber(next["service-worker.js"]),
  );
  return next;
}

/** A static host that a test may change: its `files`, its `redirects`, its `headers`, a `status` for every answer, and whether it is `down` or `slow`. */
export const test = base.extend({
  host: async ({ baseURL: _ }, use) => {
    const host = { files: release(), redirects: {}, headers: {}, status: 0, down: false, slow: false, url: "" };
    const server = createServer((request, response) => {
      const path = request.url.replace("/folder/", "");
      const name = path || "index.html";
      if (host.down) request.socket.destroy();
      else if (host.slow) return;
      else if (host.status) response.writeHead(host.status).end("Not now");
      else if (path in host.redirects) response.writeHead(302, { location: host.url + host.redirects[path] }).end();
      else if (!host.files[name]) response.writeHead(404).end("Not found");
      else
        response
          .writeHead(200, { "content-type": TYPES[extname(name)] ?? "application/octet-stream", ...host.headers })
          .end(host.files[name]);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    host.url = `http://127.0.0.1:${server.address().port}/folder/`;
    await use(host);
    server.close();
    server.closeAllConnections();
  },
});
