// Answers from one whole version of the site. See "Offline and new versions" in docs/hosting.md.
import { PrecacheController, type PrecacheEntry } from 'workbox-precaching';
import { NOT_FOUND_FILE, withBase } from '../page/not-found';

/** Written ahead of this script by `writeSite`. */
declare const SITE: { readonly version: string; readonly files: PrecacheEntry[] };

/** The little of a service worker's scope that is used here: its types clash with the DOM's. */
interface WorkerEvent extends MessageEvent<string> {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
  waitUntil(work: Promise<unknown>): void;
}
declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: true }): Promise<{ url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = self.registration;
const cacheName = `realized:${scope}`;
const precache = new PrecacheController({
  cacheName,
  plugins: [{ cacheWillUpdate: ofThisVersion }],
});
precache.addToCacheList(SITE.files);

/** A host in the middle of an upload gives pages of another version. Then installing fails. */
async function ofThisVersion(fetched: {
  request: Request;
  response: Response;
}): Promise<Response | null> {
  const { request, response } = fetched;
  if (!response.ok) return null;
  if (!new URL(request.url).pathname.endsWith('/')) {
    const standIn = response.headers.get('content-type')?.startsWith('text/html');
    return standIn && !request.url.includes(NOT_FOUND_FILE) ? null : response;
  }
  return (await response.clone().text()).includes(SITE.version) ? response : null;
}

// Taking over at once is safe, because the files of older versions stay until `tidy`.
self.addEventListener('install', (event) => {
  event.waitUntil(precache.install(event).then(() => self.skipWaiting()));
});
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

// Each page says which version it is, and is told which is the newest.
self.addEventListener('message', (event) => {
  event.source?.postMessage(SITE.version);
  if (event.data === SITE.version) event.waitUntil(tidy(event));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method === 'GET' && request.url.startsWith(scope)) event.respondWith(answer(request));
});

/** Drops the files of other versions, if the page that has just spoken is the only one open. */
async function tidy(event: WorkerEvent): Promise<void> {
  const open = await self.clients.matchAll({ includeUncontrolled: true });
  const alone = open.filter(({ url }) => url.startsWith(scope)).length === 1;
  const { installing, waiting } = self.registration;
  if (alone && !installing && !waiting) await precache.activate(event);
}

async function answer(request: Request): Promise<Response> {
  const { origin, pathname, search } = new URL(request.url);
  const address = origin + pathname.replace(/(?<=\/)index\.html$/, '');
  // An older version's scripts are found by their names, which hold a hash of their contents.
  const kept = await caches.match(precache.getCacheKeyForURL(address) ?? address, {
    cacheName,
    ignoreVary: true,
  });
  if (kept) return kept;
  if (request.mode !== 'navigate') return fetch(request);
  if (precache.getCacheKeyForURL(`${address}/`)) return Response.redirect(`${address}/${search}`);
  return fetch(request).catch(notFound);
}

async function notFound(): Promise<Response> {
  const page = await precache.matchPrecache(NOT_FOUND_FILE);
  if (!page) return Response.error();
  return new Response(withBase(await page.text(), new URL(scope).pathname), {
    status: 404,
    headers: { 'content-type': 'text/html; charset=utf-8' },
  });
}
