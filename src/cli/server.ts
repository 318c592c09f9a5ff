import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { InputError } from "../core/errors.ts";

const HOST = "127.0.0.1";
const DEFAULT_PORT = 7468;

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

/** Every file below the folder, by its path in a URL. Requests are answered from this alone, so none reaches the disk. */
function readFiles(folder: string, prefix: string = "/"): [string, Buffer][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, Buffer][] => {
    const path = join(folder, entry.name);
    return entry.isDirectory()
      ? readFiles(path, `${prefix}${entry.name}/`)
      : entry.isFile()
        ? [[prefix + entry.name, readFileSync(path)]]
        : [];
  });
}

function listen(server: Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => {
    server.once("error", (error: NodeJS.ErrnoException) => {
      const cause = error.code === "EADDRINUSE" ? "is already in use" : `cannot be used (${error.code})`;
      reject(new InputError(`Port ${port} ${cause}. Choose another with --port, or --port 0 for any that is free.`));
    });
    server.listen(port, HOST, resolve);
  });
}

/** Serves the built page on the loopback address, and returns its URL. With no port, it takes its own or any free one. */
export async function servePage(folder: string, port: number | undefined): Promise<string> {
  if (!existsSync(join(folder, "index.html"))) throw new InputError("The page has not been built. Run npm run build.");
  const files = new Map(readFiles(folder));
  const server = createServer((request, response) => {
    const path = (request.url ?? "").replace(/\?.*/s, "").replace(/^\/$/, "/index.html");
    const file = files.get(path);
    if (request.method !== "GET" && request.method !== "HEAD") response.writeHead(405, { allow: "GET, HEAD" }).end();
    else if (!file) response.writeHead(404, { "content-type": TYPES[".txt"] }).end("Not found\n");
    else
      response
        .writeHead(200, {
          "content-type": TYPES[extname(path)] ?? "application/octet-stream",
          "cache-control": "no-cache",
          "x-content-type-options": "nosniff",
        })
        .end(file);
  });
  await (port === undefined ? listen(server, DEFAULT_PORT).catch(() => listen(server, 0)) : listen(server, port));
  return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
}
