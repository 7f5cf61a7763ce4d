const { createHash } = require("node:crypto");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const CssPlugin = require("mini-css-extract-plugin");
const { BannerPlugin } = require("webpack");
const functionsConfig = require("./tools/functions-config");
const { hostUrl, manifestFor } = require("./tools/host-url");
const { licencesPlugin } = require("./tools/licences");
const { spreadsheetPlugin } = require("./tools/spreadsheet-plugin");

const TARGET = "es2022";
const STATS = "errors-warnings";
const dist = (folder) => path.join(__dirname, "dist", folder);
const copy = (...patterns) => new CopyPlugin({ patterns });
const typescript = { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: TARGET } };

function part(name, config) {
  return {
    name,
    mode: "production",
    context: __dirname,
    entry: {},
    resolve: { extensions: [".ts", ".tsx", "..."] },
    module: { rules: [typescript] },
    optimization: { minimize: false },
    performance: false,
    stats: STATS,
    ...config,
  };
}

/** Checkouts may share one node_modules, so each has a cache of its own. */
function cache(name) {
  const checkout = createHash("sha256").update(__dirname).digest("hex").slice(0, 8);
  return { type: "filesystem", name: `${name}-${checkout}`, buildDependencies: { config: [__filename] } };
}

/** The add-in's files that need no compiling. */
const manifest = (host) =>
  part("manifest", {
    output: { path: dist("addin") },
    plugins: [
      copy(
        { from: "manifest.xml", transform: (xml) => manifestFor(String(xml), host) },
        { from: "assets", to: "assets" },
        "src/hosts/excel/taskpane.html",
        "src/hosts/excel/report.html",
        "src/hosts/common/page.css",
      ),
    ],
  });

/** The UI, built once, and the small script that starts it in each host. */
const pane = part("pane", {
  cache: cache("pane"),
  entry: {
    taskpane: "./src/hosts/excel/main.ts",
    "report-page": "./src/hosts/excel/report-page.ts",
    preview: { import: "./src/hosts/preview/pane.ts", filename: "../preview/pane.js" },
  },
  output: {
    path: dist("addin"),
    allowOutside: [dist("preview")],
    publicPath: "",
    // A module in brackets is compiled while its file loads, and not parsed a second time when it runs.
    environment: { methodShorthand: false },
    chunkFilename: "pane/[name].[contenthash:8].js",
    assetModuleFilename: "pane/[name].[contenthash:8][ext]",
    clean: { keep: (file) => !/^pane(\/|$)/.test(file) },
  },
  module: {
    rules: [
      {
        oneOf: [
          { resourceQuery: /raw/, type: "asset/source" },
          { resourceQuery: /inline/, type: "asset/inline" },
          { test: /\.css$/, use: [{ loader: CssPlugin.loader, options: { publicPath: "../" } }, "css-loader"] },
          typescript,
        ],
      },
    ],
  },
  optimization: { minimizer: [new EsbuildPlugin({ target: TARGET, css: true })] },
  plugins: [new CssPlugin({ chunkFilename: "pane/[name].[contenthash:8].css" }), licencesPlugin("licences.txt")],
});

/** The spreadsheet that stands in for Excel. */
const preview = part("preview", {
  output: { path: dist("preview"), clean: { keep: (file) => !/^univer(\/|$)/.test(file) } },
  plugins: [
    spreadsheetPlugin({
      html: "src/hosts/preview/index.html",
      page: "./src/hosts/preview/main.ts",
      worker: "./src/hosts/preview/xlsx/worker.ts",
    }),
    copy("src/hosts/preview/pane.html"),
  ],
});

/** Adds what the preview uses of the add-in, so that its folder can be hosted alone. */
const site = part("site", {
  dependencies: ["functions", "manifest", "pane", "preview"],
  output: { path: dist("preview"), clean: { keep: (file) => !/^(pane|help)(\/|$)/.test(file) } },
  plugins: [
    copy({
      context: dist("addin"),
      from: "**/*",
      globOptions: { ignore: ["**/manifest.xml", "**/taskpane.*", "**/report.html", "**/report-page.js"] },
    }),
  ],
});

/** One CommonJS file whose exports Node can see, so that `import` and `require` share the same classes. */
const library = part("library", {
  target: "node20",
  entry: { index: "./src/core/index.ts" },
  output: { path: dist("library"), library: { type: "commonjs-static" } },
  plugins: [licencesPlugin("licences.txt")],
});

const launcher = part("launcher", {
  target: "node20",
  entry: { quakewall: "./src/launcher/quakewall.ts", excel: "./src/launcher/excel.ts" },
  output: { path: dist("launcher") },
  node: { __dirname: false },
  plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true }), licencesPlugin("licences.txt")],
});

/** `--config-name <name>` builds one part. `--env host=<URL>` says where the add-in will be served from. */
module.exports = (env = {}) => {
  const host = hostUrl(env.host);
  const functions = { ...functionsConfig(host), stats: STATS };
  return [functions, manifest(host), pane, preview, site, library, launcher];
};
