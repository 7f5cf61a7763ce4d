const path = require("node:path");
const { buildSync } = require("esbuild");

const ROOT = path.join(__dirname, "..");

/** Evaluates TypeScript that imports from the project's source, and returns its exports. */
function loadSource(contents) {
  const options = { stdin: { contents, resolveDir: ROOT, loader: "ts" }, bundle: true, format: "cjs", write: false };
  const module = { exports: {} };
  new Function(
    "module",
    "require",
    buildSync({ ...options, platform: "node", packages: "external" }).outputFiles[0].text,
  )(module, require);
  return module.exports;
}

module.exports = { loadSource, ROOT };
