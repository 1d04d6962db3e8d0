// An OpenID provider for tests, on a free port of this machine, whose address it prints.
// Its sign-in form takes any subject and claims. PUT /test sets the redirect URIs, or a fault to show.
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { json, text } from "node:stream/consumers";
import Provider from "oidc-provider";

const FORM = `<!doctype html><title>Provider</title><form method="post">
  <label>Subject <input name="sub"></label> <label>Address <input name="email"></label>
  <label>Name <input name="name"></label> <button>Continue</button></form>`;

const newKey = () => ({ ...generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" }), kid: "one" });
const otherKey = newKey();
const people = new Map();
const setup = { redirects: [], fault: "" };

const server = createServer().listen(0, "127.0.0.1");
await once(server, "listening");
const issuer = `http://localhost:${server.address().port}`;

const provider = new Provider(issuer, {
  clients: [{ client_id: "anx", client_secret: process.env.CLIENT_SECRET, redirect_uris: ["http://127.0.0.1/"] }],
  jwks: { keys: [newKey()] },
  cookies: { keys: ["for tests"] },
  pkce: { required: () => true },
  claims: { email: ["email", "email_verified"], profile: ["name", "preferred_username"] },
  features: { devInteractions: { enabled: false } },
  findAccount: (context, sub) => ({ accountId: sub, claims: () => people.get(sub) }),
});
provider.Client.prototype.redirectUriAllowed = (uri) => setup.redirects.includes(uri);

async function interact(request, response) {
  if (request.method === "GET") {
    return response.setHeader("Content-Type", "text/html").end(FORM);
  }
  const claims = Object.fromEntries(new URLSearchParams(await text(request)));
  if (!claims.sub) {
    return provider.interactionFinished(request, response, { error: "access_denied" });
  }
  people.set(claims.sub, { ...claims, email_verified: claims.email_verified !== "false" });
  const grant = new provider.Grant({ accountId: claims.sub, clientId: "anx" });
  grant.addOIDCScope("openid email profile");
  await provider.interactionFinished(request, response, {
    login: { accountId: claims.sub },
    consent: { grantId: await grant.save() },
  });
}

const standard = provider.callback();
server.on("request", async (request, response) => {
  if (request.url === "/test") {
    Object.assign(setup, await json(request));
    response.end();
  } else if (setup.fault === "down") {
    request.socket.destroy();
  } else if (setup.fault === "other key" && request.url === "/jwks") {
    const { kty, n, e, kid } = otherKey;
    response.setHeader("Content-Type", "application/json").end(JSON.stringify({ keys: [{ kty, n, e, kid }] }));
  } else if (request.url.startsWith("/interaction/")) {
    await interact(request, response);
  } else {
    standard(request, response);
  }
});
process.stdin.on("end", () => process.exit()).resume();
console.log(`issuer ${issuer}`);
