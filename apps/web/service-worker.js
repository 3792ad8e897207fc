/* global build -- {version, paths}, put in front of this file by vite.config.js */
// Keeps the app's own files, so that it opens with no signal. No answer of the API is ever kept here.

const cacheName = `footplate-${build.version}`;
const notTheApp = /^\/(api\/|docs|openapi\.json|healthz|readyz|metrics)/;
/** A weak signal must not keep a driver waiting for a page that is already on the phone. */
const timeoutMs = 2000;

self.addEventListener('install', (event) => {
  event.waitUntil(
    caches
      .open(cacheName)
      .then((cache) => cache.addAll(build.paths))
      .then(() => self.skipWaiting()),
  );
});

self.addEventListener('activate', (event) => {
  event.waitUntil(dropOlderVersions().then(() => self.clients.claim()));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  if (request.method !== 'GET' || origin !== self.location.origin || notTheApp.test(pathname)) return;
  event.respondWith(request.mode === 'navigate' ? page(request) : file(request, pathname));
});

async function dropOlderVersions() {
  for (const name of await caches.keys()) if (name !== cacheName) await caches.delete(name);
}

async function page(request) {
  const kept = await caches.match('/', { cacheName, ignoreVary: true });
  if (!kept) return fetch(request);
  const fresh = fetch(request).then(
    (answer) => (answer.status >= 500 ? kept : answer),
    () => kept,
  );
  return Promise.race([fresh, new Promise((resolve) => setTimeout(resolve, timeoutMs, kept))]);
}

async function file(request, pathname) {
  const cache = await caches.open(cacheName);
  const kept = await cache.match(request, { ignoreVary: true });
  if (kept) return kept;
  const answer = await fetch(request);
  if (answer.ok && pathname.startsWith('/assets/')) await cache.put(request, answer.clone()).catch(() => {});
  return answer;
}
