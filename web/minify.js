// Usage: node minify.js TERSER CACHE SCRIPT. Rewrites the script with terser, or from the cache if it is unchanged.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const vm = require("node:vm");

const [terser, cache, script] = process.argv.slice(2);
const source = fs.readFileSync(script, "utf8");
const digest = createHash("sha256").update(source).update(fs.readFileSync(__filename)).digest("hex");

const options = {
  ecma: 2020,
  toplevel: true,
  // A function that is moved into its only caller is made anew at each call, which the workers' loops would pay for.
  compress: { reduce_funcs: !script.endsWith("anx-worker.js") },
  // A script is decoded as the page that embeds it is, which need not be as UTF-8.
  format: { ascii_only: true },
};

let kept = fs.existsSync(cache) ? JSON.parse(fs.readFileSync(cache, "utf8")) : {};
if (kept.digest !== digest) {
  // Run as a plain script, terser does without its one dependency, which is for source maps.
  vm.runInThisContext(fs.readFileSync(terser, "utf8"));
  kept = { digest, code: globalThis.Terser.minify_sync(source, options).code };
  fs.writeFileSync(cache, JSON.stringify(kept));
}
fs.writeFileSync(script, kept.code);
