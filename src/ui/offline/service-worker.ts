/*
 * Keeps one release of the page, whole, for use offline. The build puts RELEASE before this code.
 *
 * A release is stored only if every file matches its hash, and is then served from its own cache alone. A new release
 * waits until no tab uses the old one, or until the user asks for it, so old and new files never mix.
 */

declare const RELEASE: { readonly version: string; readonly files: Readonly<Record<string, string>> };

interface LifeEvent {
  waitUntil(work: Promise<unknown>): void;
}

interface RequestEvent {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}

/** What is used here of the service worker's global scope, whose own types cannot stand beside the DOM's. */
interface Scope {
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate" | "message", listener: (event: LifeEvent) => void): void;
  addEventListener(type: "fetch", listener: (event: RequestEvent) => void): void;
}

(function keepOffline(scope: Scope): void {
  const root = scope.registration.scope;
  const prefix = `rimhook ${root} `;
  const cacheName = prefix + RELEASE.version;

  async function store(): Promise<void> {
    const cache = await caches.open(cacheName);
    const fetchFile = async ([path, integrity]: [string, string]): Promise<void> => {
      // The page is asked for by its folder, as some hosts redirect index.html there.
      const response = await fetch(root + (path === "index.html" ? "" : path), { integrity, cache: "no-cache" });
      await cache.put(root + path, response);
    };
    await Promise.all(Object.entries(RELEASE.files).map(fetchFile));
  }

  async function dropOthers(): Promise<void> {
    for (const name of await caches.keys())
      if (name.startsWith(prefix) && name !== cacheName) await caches.delete(name);
    await scope.clients.claim();
  }

  scope.addEventListener("install", (event) => event.waitUntil(store()));
  scope.addEventListener("activate", (event) => event.waitUntil(dropOthers()));
  scope.addEventListener("message", (event) => event.waitUntil(scope.skipWaiting()));
  scope.addEventListener("fetch", (event) => {
    const { request } = event;
    const path = request.url.replace(/[?#].*/, "").slice(root.length) || "index.html";
    if (request.method !== "GET" || !request.url.startsWith(root) || !Object.hasOwn(RELEASE.files, path)) return;
    event.respondWith(
      caches.match(root + path, { cacheName, ignoreVary: true }).then((stored) => stored ?? fetch(request)),
    );
  });
})(self as unknown as Scope);
