// Keeps complete copies of the studio, a cache for each. A page is given one copy as it loads, and it and its workers
// get every file from that one, so two releases never mix. Projects are in IndexedDB, which this script never touches.

const SCOPE = self.registration.scope;

// Release 0.1 kept one cache of just this name. A copy's name adds the time at which it was made.
const PREFIX = "anx-studio " + SCOPE;

// How long a page waits to learn of a new release. After that it starts from the last copy, and the download goes on.
const PATIENCE_MS = 3000;
const DOWNLOAD_MS = 240_000;

// Apart from these, a release has the files that its page links to.
const REQUIRED = [
  "studio.js",
  "worker-boot.js",
  "worker.js",
  "icon-512.png",
  "NOTICES.txt",
  "sample/tides.cmml",
  "sample/tides.mp4",
  "website/page.html",
  "website/page.css",
  "website/page.js",
];

// Lists the rest of the player's files. The studio works on a host that has no player.
const PLAYER_LIST = "player/files.txt";

const absolute = (path) => new URL(path, SCOPE).href;

// A copy also holds its digest, written last to show that it is complete, and a mark for each client that uses it.
const DIGEST = absolute("sw.js?digest");
const CLIENT = absolute("sw.js?client=");

const lookUp = (copy, url) => caches.match(url, { cacheName: copy, ignoreVary: true });

function fileOf(address) {
  const { origin, pathname } = new URL(address);
  return origin + pathname.replace(/\/index\.html$/, "/");
}

async function fetchFile(path) {
  const response = await fetch(absolute(path), { cache: "no-cache", signal: AbortSignal.timeout(DOWNLOAD_MS) });
  if (path.startsWith("player/") && [403, 404].includes(response.status)) {
    return null;
  }
  if (!response.ok || response.redirected) {
    throw new Error(`${path} could not be loaded (${response.status})`);
  }
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", await response.clone().arrayBuffer()));
  return { url: absolute(path), response, hash: btoa(String.fromCharCode(...hash)) };
}

// Fails unless every file arrives.
async function download() {
  const [page, list] = await Promise.all(["./", PLAYER_LIST].map(fetchFile));
  const markup = await page.response.clone().text();
  const linked = [...markup.matchAll(/<(?:link|script)\b[^>]*\b(?:href|src)="([^":]+)"/g)].map((match) => match[1]);
  const player = ((await list?.response.clone().text()) ?? "").match(/\S+/g) ?? [];
  const paths = new Set([...linked, ...REQUIRED, ...player.map((name) => "player/" + name)]);
  const files = [page, list, ...(await Promise.all([...paths].map(fetchFile)))].filter(Boolean);
  return { files, digest: files.map((file) => file.hash).join() };
}

// The name of the newest copy that has this entry.
async function copyWith(url) {
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX + " "));
  for (const name of names.reverse()) {
    if (await lookUp(name, url)) {
      return name;
    }
  }
  return null;
}

async function update() {
  const release = await download();
  const newest = await copyWith(DIGEST);
  if (newest && (await (await lookUp(newest, DIGEST)).text()) === release.digest) {
    return;
  }
  // A host that is being updated serves some old files and some new. Only what it serves twice over is a release.
  if (newest && (await download()).digest !== release.digest) {
    return;
  }
  const copy = await caches.open(`${PREFIX} ${Date.now()}`);
  await Promise.all(release.files.map((file) => copy.put(file.url, file.response)));
  await copy.put(DIGEST, new Response(release.digest));
}

async function assign(clientId, copy) {
  await (await caches.open(copy)).put(CLIENT + clientId, new Response());
}

// Deletes the copies before the newest that no open page uses.
async function sweep() {
  const newest = await copyWith(DIGEST);
  const names = (await caches.keys()).filter((name) => name === PREFIX || name.startsWith(PREFIX + " "));
  for (const name of names.slice(0, names.indexOf(newest) + 1)) {
    const copy = await caches.open(name);
    const marks = (await copy.keys()).filter((request) => request.url.startsWith(CLIENT));
    let used = name === newest;
    for (const mark of marks) {
      if (await self.clients.get(mark.url.slice(CLIENT.length))) {
        used = true;
      } else {
        await copy.delete(mark);
      }
    }
    if (!used) {
      await caches.delete(name);
    }
  }
}

async function openPage(event, updated) {
  await Promise.race([updated, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  const copy = await copyWith(DIGEST);
  if (!copy) {
    return fetch(event.request);
  }
  await assign(event.resultingClientId, copy);
  return (await lookUp(copy, SCOPE)) ?? fetch(event.request);
}

async function openFile(event, url) {
  const copy = await copyWith(CLIENT + event.clientId);
  if (!copy) {
    // Another page of this host, such as a published one, is as new as the network allows.
    return fetch(event.request).catch(async () => (await lookUp(await copyWith(DIGEST), url)) ?? Response.error());
  }
  if (event.resultingClientId) {
    await assign(event.resultingClientId, copy);
  }
  return (await lookUp(copy, url)) ?? fetch(event.request);
}

// The speech model and its runtime are large, and few need them. So they are kept from their first use on, apart from
// the copies, and outlast a release.
async function openSpeechFile(event, url) {
  const kept = await caches.open("anx-speech " + SCOPE);
  const response = await fetch(url, { cache: "no-cache" }).catch(() => Response.error());
  if (!response.ok || response.redirected) {
    return (await kept.match(url, { ignoreVary: true })) ?? response;
  }
  event.waitUntil(kept.put(url, response.clone()).catch(() => {}));
  return response;
}

// The pages that are open without a copy have just loaded this release.
async function takeOver() {
  const newest = await copyWith(DIGEST);
  for (const client of await self.clients.matchAll({ includeUncontrolled: true })) {
    if (newest && fileOf(client.url) === SCOPE && !(await copyWith(CLIENT + client.id))) {
      await assign(client.id, newest);
    }
  }
  await self.clients.claim();
  await sweep();
}

// The API, media and published recordings go straight to the network.
const STUDIO_FILE = /^([\w-]+\.(js|json|png|svg)|(css|templates|sample|player|website)\/.+)$/;

self.addEventListener("install", (event) => event.waitUntil(update().then(() => self.skipWaiting())));

self.addEventListener("activate", (event) => event.waitUntil(takeOver()));

self.addEventListener("fetch", (event) => {
  const url = fileOf(event.request.url);
  if (event.request.method !== "GET" || !url.startsWith(SCOPE)) {
    return;
  }
  if (event.request.mode !== "navigate") {
    if (STUDIO_FILE.test(url.slice(SCOPE.length))) {
      event.respondWith(openFile(event, url));
    } else if (url.startsWith(absolute("speech/"))) {
      event.respondWith(openSpeechFile(event, url));
    }
  } else if (url === SCOPE) {
    // A failure leaves the last complete copy in place.
    const updated = update().catch(() => {});
    const page = openPage(event, updated).catch(() => fetch(event.request));
    event.respondWith(page);
    const loaded = page.then(() => self.clients.get(event.resultingClientId));
    event.waitUntil(Promise.all([updated, loaded]).then(sweep));
  }
});
