// Keeps one release whole, for offline use. Workbox's precache would not do: it deletes the last release's files when
// the next takes over, and a tab that is still open needs them.
import { engineCache, type PageMessage, type Release } from './release.ts';

// TypeScript's WebWorker and DOM libraries conflict, so this declares the few worker types that are used.
interface Events {
  install: ExtendableEvent;
  activate: ExtendableEvent;
  message: ExtendableEvent & { readonly data: PageMessage };
  fetch: { readonly request: Request; respondWith(response: Promise<Response>): void };
}
interface ExtendableEvent {
  waitUntil(work: Promise<unknown>): void;
}
declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void>; matchAll(options: object): Promise<readonly { readonly url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener<Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): void;
};
declare const RELEASE: Release;

const { version, entry, paths } = RELEASE;
const { scope } = self.registration;
/** Several studios may share an origin, and with it their caches. */
const cachePrefix = `schema-studio ${scope} `;
const cacheName = cachePrefix + version;
const page = `${scope}index.html`;
const urls = new Set(paths.map((path) => new URL(path, scope).href));

/** Such a file's name holds its hash, so a copy from any release is the right one. */
const isHashed = (url: string): boolean => url.startsWith(`${scope}assets/`);

async function download(url: string): Promise<Response> {
  const response = await fetch(url, { cache: isHashed(url) ? 'default' : 'no-cache' });
  const type = response.headers.get('content-type') ?? '';
  const body = await response.blob();
  // A host in the middle of a deployment may still have the old page, or answer with a page for a file that it lacks.
  const isRight =
    url === page ? (await body.text()).includes(entry) : url.endsWith('.html') || !type.includes('text/html');
  if (!response.ok || !isRight) throw new Error(`${url} is not this release's.`);
  // An engine that was uploaded in part fails here, rather than be kept under its name for good.
  if (url.endsWith('.bin'))
    await body.stream().pipeThrough(new DecompressionStream('gzip')).pipeTo(new WritableStream());
  // Made anew, since a page cannot be opened from a response that was redirected, as "index.html" often is.
  return new Response(body, { headers: { 'content-type': type } });
}

/** Where it fails, the browser tries again on the next visit, and what has come is kept for then. */
async function install(): Promise<void> {
  const cache = await caches.open(cacheName);
  const left = [...urls];
  const work = async (): Promise<void> => {
    for (let url = left.pop(); url; url = left.pop()) {
      const kept = isHashed(url) ? await caches.match(url, { ignoreVary: true }) : undefined;
      await cache.put(url, kept ?? (await download(url)));
    }
  };
  // Few at a time, to leave connections for what the user is waiting for.
  await Promise.all([work(), work(), work()]);
  await caches.delete(engineCache);
}

/** Deletes other releases' caches once the only open page belongs to this release. */
async function dropOtherReleases(): Promise<void> {
  const tabs = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  const names = await caches.keys();
  if (tabs.filter(({ url }) => url.startsWith(scope)).length > 1) return;
  if (self.registration.installing || self.registration.waiting) return;
  const others = names.filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(others.map((name) => caches.delete(name)));
}

async function answer(url: string, request: Request): Promise<Response> {
  return (await caches.match(url, { ignoreVary: true, ...(!isHashed(url) && { cacheName }) })) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) =>
  event.waitUntil(event.data === 'take-over' ? self.skipWaiting() : dropOtherReleases()),
);
self.addEventListener('fetch', (event) => {
  const requested = event.request.url.replace(/[?#].*/, '');
  const url = requested === scope ? page : requested;
  const isRead = ['GET', 'HEAD'].includes(event.request.method);
  if (isRead && (urls.has(url) || isHashed(url))) event.respondWith(answer(url, event.request));
});
