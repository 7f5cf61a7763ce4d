const { readFile } = require("node:fs/promises");
const path = require("node:path");
const esbuild = require("esbuild");
const { licencesOf } = require("./licences");
const { univerHints } = require("./univer-hints");
const { univerPatches } = require("./univer-patches");

async function bundle(context, outdir, { page, worker }) {
  const options = {
    absWorkingDir: context,
    outdir,
    bundle: true,
    minify: true,
    target: "es2022",
    legalComments: "linked",
    metafile: true,
    write: false,
  };
  return Promise.all([
    esbuild.build({
      ...options,
      entryPoints: { preview: page },
      format: "esm",
      splitting: true,
      chunkNames: "univer/[name]-[hash]",
      plugins: [univerPatches],
    }),
    esbuild.build({ ...options, entryPoints: { xlsx: worker } }),
  ]);
}

/** One wide character has a browser hold a script at twice the size, and esbuild leaves some in regular expressions. */
function asAscii(script) {
  return script.replace(/\\?([\u0080-\uffff])|\\\\/g, (match, wide) =>
    wide ? `\\u${wide.charCodeAt(0).toString(16).padStart(4, "0")}` : match,
  );
}

/** Links that have the browser fetch all the page's parts at once, and not one after another as it finds them. */
function preloads({ outputs }) {
  const page = Object.keys(outputs).find((file) => path.basename(file) === "preview.js");
  const parts = new Set(outputs[page].imports.map((part) => part.path));
  for (const file of parts) {
    for (const part of outputs[file].imports) if (part.kind === "import-statement") parts.add(part.path);
  }
  return [...parts].map((file) => `<link rel="modulepreload" href="univer/${path.basename(file)}" />`);
}

/**
 * A webpack plugin that leaves the preview's scripts to esbuild: Univer is 15 MB of source, and slow to parse. It stays
 * in one file. In several, it takes all of a small machine's parsing threads, and the pane and the fonts wait behind it.
 */
function spreadsheetPlugin({ html, ...entries }) {
  return ({ hooks, webpack, context }) => {
    hooks.thisCompilation.tap("spreadsheet", (compilation) => {
      const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
      compilation.hooks.processAssets.tapPromise({ name: "spreadsheet", stage }, async () => {
        const emit = (name, contents) =>
          compilation.emitAsset(name, new webpack.sources.RawSource(Buffer.from(contents)));
        const results = await bundle(context, compilation.outputOptions.path, entries);
        const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
        const files = inputs.filter((input) => !input.includes(":")).map((input) => path.join(context, input));
        emit("univer/licences.txt", licencesOf(files));
        emit("univer/hints.json", univerHints());
        for (const input of [html, ...inputs]) {
          if (input.startsWith("src/")) compilation.fileDependencies.add(path.join(context, input));
        }
        for (const file of results.flatMap(({ outputFiles }) => outputFiles)) {
          const name = path.relative(compilation.outputOptions.path, file.path).replaceAll("\\", "/");
          emit(name, /^univer\/.*\.js$/.test(name) ? asAscii(file.text) : file.contents);
        }
        const page = await readFile(path.join(context, html), "utf8");
        emit("index.html", page.replace("</head>", `${preloads(results[0].metafile).join("\n")}\n$&`));
      });
    });
  };
}

module.exports = { spreadsheetPlugin };
