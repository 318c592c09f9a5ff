/*
 * Keeps a release of the page, whole, for when its host cannot be reached. The build puts RELEASE before this code.
 *
 * The host always decides which page is shown, so an edited page, a new release or another site appears at once. Old
 * and new files never mix: a page names its files by their contents, and is stored only once all of them are.
 */

declare const RELEASE: {
  /** The content of the page's `rimhook-release` meta element. */
  readonly version: string;
  /** The hash of each file but the page itself, which its host may edit. */
  readonly files: Readonly<Record<string, string>>;
};

interface LifeEvent {
  waitUntil(work: Promise<unknown>): void;
}

interface RequestEvent extends LifeEvent {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}

/** What is used here of the service worker's global scope, whose own types cannot stand beside the DOM's. */
interface Scope {
  readonly registration: { readonly scope: string; unregister(): Promise<boolean> };
  readonly clients: { claim(): Promise<void>; matchAll(): Promise<{ postMessage(version: string): void }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate" | "message", listener: (event: LifeEvent) => void): void;
  addEventListener(type: "fetch", listener: (event: RequestEvent) => void): void;
}

(function keepOffline(scope: Scope): void {
  /** How long the host has to answer before the stored page is shown. */
  const PATIENCE_MILLISECONDS = 2500;
  /** Tabs that are still open on the release before this one need its files. */
  const OLDER_RELEASES_KEPT = 1;

  /** The statuses by which a host says to try again later, and that there is no such page. */
  const [BUSY, GONE] = [
    [408, 425, 429],
    [404, 410],
  ];

  const root = scope.registration.scope;
  const pages = [root, `${root}index.html`];
  const prefix = `rimhook ${root} `;
  const cacheName = prefix + RELEASE.version;
  const ignore = (): undefined => undefined;

  const versionOf = (html: string): string | undefined =>
    /<meta[^>]*rimhook-release[^>]*>/.exec(html)?.[0].match(/[0-9a-f]{16}/)?.[0];

  /** Oldest first. */
  const ownCaches = async (): Promise<string[]> => (await caches.keys()).filter((name) => name.startsWith(prefix));

  async function fetchPage(): Promise<Response> {
    for (const url of pages) {
      const response = await fetch(url, { cache: "no-cache" });
      if (response.ok && versionOf(await response.clone().text()) === RELEASE.version) return response;
    }
    throw new Error("The host's page is not of this release.");
  }

  /** Stores whatever is missing, and the page last of all. */
  async function store(page?: Response): Promise<void> {
    const cache = await caches.open(cacheName);
    const stored = new Set((await cache.keys()).map(({ url }) => url));
    const storeFile = async ([path, integrity]: [string, string]): Promise<void> => {
      if (stored.has(root + path)) return;
      await cache.put(root + path, await fetch(root + path, { integrity, cache: "no-cache" }));
    };
    await Promise.all(Object.entries(RELEASE.files).map(storeFile));
    if (!page && stored.has(root)) return;
    const response = page ?? (await fetchPage());
    // A copy forgets any redirect, which a browser would refuse as the answer to a navigation.
    await cache.put(root, new Response(await response.blob(), { headers: response.headers }));
  }

  async function takeOver(): Promise<void> {
    const older: string[] = [];
    for (const name of await ownCaches()) {
      if (name === cacheName) continue;
      if (await caches.match(root, { cacheName: name, ignoreVary: true })) older.push(name);
      else await caches.delete(name);
    }
    for (const name of older.slice(0, -OLDER_RELEASES_KEPT)) await caches.delete(name);
    await scope.clients.claim();
    for (const client of await scope.clients.matchAll()) client.postMessage(RELEASE.version);
  }

  async function retire(): Promise<void> {
    await scope.registration.unregister();
    for (const name of await ownCaches()) await caches.delete(name);
  }

  /** Whether the host has the files that this page names, as it may not in the middle of an upload. */
  async function uploaded(html: string): Promise<boolean> {
    const paths = html.match(/(?<=["']\.\/)assets\/[\w.-]+/g) ?? [];
    return (await Promise.all(paths.map((path) => fetch(root + path)))).every((response) => response.ok);
  }

  /** The host's answer to a navigation, unless the stored page is better. */
  async function hostsPage(event: RequestEvent): Promise<Response | undefined> {
    const response = await fetch(event.request);
    if (response.type === "opaqueredirect") return response;
    if (response.status >= 500 || BUSY.includes(response.status)) return undefined;
    // A page that asks for a login, say, tells nothing of what lies behind it.
    if (!response.ok && !GONE.includes(response.status)) return response;
    const html = await response.clone().text();
    const version = versionOf(html);
    if (version === undefined) await retire();
    else if (version === RELEASE.version) event.waitUntil(store(response.clone()).catch(ignore));
    else if (!(await uploaded(html))) return undefined;
    return response;
  }

  async function page(event: RequestEvent): Promise<Response> {
    const hosted = hostsPage(event).catch(ignore);
    event.waitUntil(hosted);
    const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
    return (
      (await Promise.race([hosted, late])) ??
      (await caches.match(root, { cacheName, ignoreVary: true }).catch(ignore)) ??
      (await hosted) ??
      fetch(event.request)
    );
  }

  async function file(request: Request): Promise<Response> {
    for (const name of (await ownCaches().catch(() => [])).reverse()) {
      const stored = await caches.match(request.url, { cacheName: name, ignoreVary: true });
      if (stored) return stored;
    }
    return fetch(request);
  }

  scope.addEventListener("install", (event) => event.waitUntil(store().then(() => scope.skipWaiting())));
  scope.addEventListener("activate", (event) => event.waitUntil(takeOver()));
  scope.addEventListener("message", (event) => event.waitUntil(store().catch(ignore)));
  scope.addEventListener("fetch", (event) => {
    const { request } = event;
    if (request.method !== "GET") return;
    if (request.mode === "navigate") {
      if (pages.includes(request.url.replace(/[?#].*/, ""))) event.respondWith(page(event));
    } else if (request.url.startsWith(`${root}assets/`)) event.respondWith(file(request));
  });
})(self as unknown as Scope);
