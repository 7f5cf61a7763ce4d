const path = require("node:path");
const esbuild = require("esbuild");

/** A webpack plugin that leaves the preview's page to esbuild: Univer is 15 MB of source, and slow to parse. */
function spreadsheetPlugin(entry) {
  return ({ hooks, webpack, context }) => {
    hooks.thisCompilation.tap("spreadsheet", (compilation) => {
      const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
      compilation.hooks.processAssets.tapPromise({ name: "spreadsheet", stage }, async () => {
        const { outputFiles, metafile } = await esbuild.build({
          absWorkingDir: context,
          entryPoints: { preview: entry },
          outdir: compilation.outputOptions.path,
          bundle: true,
          minify: true,
          target: "es2022",
          legalComments: "linked",
          // Univer fetches its hyphenation patterns on demand.
          format: "esm",
          splitting: true,
          chunkNames: "univer/[name]-[hash]",
          metafile: true,
          write: false,
        });
        for (const input of Object.keys(metafile.inputs)) {
          if (input.startsWith("src/")) compilation.fileDependencies.add(path.join(context, input));
        }
        for (const file of outputFiles) {
          compilation.emitAsset(
            path.relative(compilation.outputOptions.path, file.path).replaceAll("\\", "/"),
            new webpack.sources.RawSource(Buffer.from(file.contents)),
          );
        }
      });
    });
  };
}

module.exports = { spreadsheetPlugin };
