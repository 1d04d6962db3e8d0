// Keeps one complete copy of the studio, and answers from it when the network does not.
// The network comes first, so a new release is used at once and no version number is needed here.
// Projects are in IndexedDB, which this script never touches.

const CACHE = "anx-studio " + self.registration.scope;
const PATIENCE_MS = 4000;

const REQUIRED = [
  "./",
  "boot.js",
  "studio.js",
  "worker-boot.js",
  "worker.js",
  "manifest.json",
  "icon.svg",
  "icon-192.png",
  "icon-512.png",
  "css/theme.css",
  "css/icons.css",
  "css/controls.css",
  "css/overlays.css",
  "css/start.css",
  "css/editor.css",
  "css/panels.css",
  "css/timeline.css",
  "css/share.css",
  "css/structure.css",
  "css/together.css",
  "css/feeds.css",
  "templates/start.html",
  "templates/editor.html",
  "templates/inspector.html",
  "templates/panels.html",
  "templates/dialogs.html",
  "templates/accounts.html",
  "templates/share.html",
  "templates/structure.html",
  "templates/together.html",
  "sample/tides.cmml",
  "sample/tides.mp4",
];

// A build may lack these: the Theora decoder needs npm.
// anx-smil.js is left out, since the studio gives the player only .anx files.
const OPTIONAL = [
  "player/anx-player.js",
  "player/anx-worker.js",
  "player/anx-notes.js",
  "player/ogv/ogv-decoder-video-theora-wasm.js",
  "player/ogv/ogv-decoder-video-theora-wasm.wasm",
];

const absolute = (path) => new URL(path, self.registration.scope).href;
const KEPT = new Set([...REQUIRED, ...OPTIONAL].map(absolute));

// addAll stores everything or nothing, so the copy never mixes two releases.
async function refresh() {
  const present = [];
  for (const path of OPTIONAL) {
    const response = await fetch(absolute(path), { method: "HEAD", cache: "no-cache" });
    if (response.ok) {
      present.push(path);
    }
  }
  const cache = await caches.open(CACHE);
  await cache.addAll([...REQUIRED, ...present].map((path) => new Request(absolute(path), { cache: "no-cache" })));
}

async function answer(request, url) {
  const kept = await caches.match(url, { cacheName: CACHE, ignoreVary: true });
  if (!kept) {
    return fetch(request);
  }
  const fresh = fetch(request, { cache: "no-cache" }).then((response) => (response.status < 500 ? response : kept));
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([fresh.catch(() => kept), late]);
}

self.addEventListener("install", (event) => event.waitUntil(refresh().then(() => self.skipWaiting())));

self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const url = origin + pathname.replace(/\/index\.html$/, "/");
  if (event.request.method !== "GET" || !KEPT.has(url)) {
    return;
  }
  const response = answer(event.request, url);
  event.respondWith(response);
  if (event.request.mode === "navigate") {
    // A failure leaves the last complete copy in place.
    event.waitUntil(response.then(refresh).catch(() => {}));
  }
});
