import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { InputError } from "../core/errors.ts";

const HOST = "127.0.0.1";
const [USUAL_PORT, PORTS_TRIED] = [7468, 8];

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

/** Gives the code of the error, if the port cannot be had. */
function listen(server: Server, port: number): Promise<string | undefined> {
  return new Promise((resolve) => {
    const fail = (error: NodeJS.ErrnoException): void => resolve(error.code);
    server.once("error", fail).listen(port, HOST, () => resolve(undefined));
  });
}

/** Listens on the port that is asked for. With none, on the first that is free from `usual` up, so that it is the same next time. */
async function takePort(server: Server, port: number | undefined, usual: number): Promise<void> {
  const ports = port === undefined ? Array.from({ length: PORTS_TRIED }, (_, i) => usual + i) : [port];
  let code: string | undefined;
  for (const each of ports) {
    code = await listen(server, each);
    if (code === undefined) return;
  }
  const cause = code === "EADDRINUSE" ? "is already in use" : `cannot be used (${code})`;
  throw new InputError(`Port ${ports[0]} ${cause}. Choose another with --port, or --port 0 for any that is free.`);
}

export interface Served {
  readonly url: string;
  /** Says that the usual port was busy. */
  readonly note?: string;
  stop(): void;
}

/** Serves the built page on the loopback address. */
export async function servePage(folder: string, port: number | undefined, usual: number = USUAL_PORT): Promise<Served> {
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
  await takePort(server, port, usual);
  const taken = (server.address() as AddressInfo).port;
  const moved = `Port ${usual} is busy, so this is on ${taken}. A browser saves worksheets for each port apart: those of ${usual} are not shown here.`;
  return {
    url: `http://${HOST}:${taken}/`,
    note: port === undefined && taken !== usual ? moved : undefined,
    stop: () => void server.close(),
  };
}
