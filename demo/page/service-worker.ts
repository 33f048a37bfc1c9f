// Keeps a copy of the static site, for when there is no network.

/** scripts/build-demo.js defines it. */
declare const SITE: { version: string; files: string[] };

interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

/** The page's types have no service worker's scope. */
const scope = globalThis as unknown as {
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
};
const HOME = new URL('.', location.href).href;
const ADDRESSES = SITE.files.map((file) => HOME + file);
/** Other sites may share the origin, and with it the caches. */
const PREFIX = `vdt-terminal ${HOME} `;
const CACHE = PREFIX + SITE.version;

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.addAll(ADDRESSES.map((address) => new Request(address, { cache: 'no-cache' })));
  await scope.skipWaiting();
}

async function activate(): Promise<void> {
  for (const name of await caches.keys())
    if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
  await scope.clients.claim();
}

/** The network comes first, so that a visitor who has one never sees an old release. */
async function respond(request: Request, address: string): Promise<Response> {
  try {
    return await fetch(request);
  } catch {
    const copy = await caches.match(address, { cacheName: CACHE });
    // A server may have redirected index.html, and a page cannot be opened from such a response.
    return copy ? new Response(copy.body, copy) : Response.error();
  }
}

scope.addEventListener('install', (event) => event.waitUntil(install()));
scope.addEventListener('activate', (event) => event.waitUntil(activate()));
scope.addEventListener('fetch', (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = origin + pathname.replace(/\/$/, '/index.html');
  if (ADDRESSES.includes(address)) event.respondWith(respond(event.request, address));
});
