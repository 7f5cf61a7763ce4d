// The changes to Univer that it has no setting for, made as it is bundled. The build fails if one finds no place.

const { readFile } = require("node:fs/promises");
const path = require("node:path");

const GENERAL_FORMAT = JSON.stringify(path.join(__dirname, "../src/hosts/preview/general-format.ts"));

/** Parts of Univer's word processor, which is also its cell editor. No cell has a use for these. */
const FOR_DOCUMENTS = [
  "DocChecklistRenderController",
  "DocFieldRenderController",
  "DocFloatMenuService",
  "DocHeaderFooterController",
  "DocHeaderFooterRibbonController",
  "DocHeadingCollapseService",
  "DocLayoutRecoveryRenderController",
  "DocParagraphMenuService",
  "DocParagraphPlaceholderRenderController",
  "DocParagraphSettingController",
  "DocPasteOptionsRenderController",
  "DocSectionSettingController",
  "DocTableController",
];

/** A class, as Univer's compiler writes it, with the statements after it that add its statics and its decorators. */
const DECORATED_CLASS = new RegExp(
  String.raw`^(?:let|var|const) (\w+) = (?:\w+ = )?class\b.*\n(?:\t.*\n|\n)*?\};\n` +
    String.raw`(?:_defineProperty\(\1, .*\);\n|\1 = (?:\w+ = )?__decorate\((?:.*\n\t)*?.*(?:\n\])?, \1\);\n)+`,
  "gm",
);

/** Each is made in the package that `within` names, or else in all. */
const PATCHES = [
  {
    why: "It sets up headers, footers, tables and paragraph menus for the cell editor and for the formula bar.",
    within: "docs-ui",
    find: new RegExp(`^\\t+\\[(${FOR_DOCUMENTS.join("|")})\\],\\n`, "gm"),
    put: "",
  },
  {
    why: "It adds the word processor's menus and side bars, only to hide them.",
    within: "docs-ui",
    find: /\t_initUiParts\(\) \{\n.*DocFooter[^]*?headerFooterRibbonSchema\);\n\t\}/,
    put: "\t_initUiParts() {}\n\t_initMenus() {}",
  },
  {
    why: "It registers the word processor's panels. The sheet needs only the colour picker among them.",
    within: "docs-ui",
    find: /\t_registerComponents\(\) \{\n.*DocHeaderFooterRibbonControl[^]*?\n\t\}/,
    put: "\t_registerComponents() { this._componentManager.register(EditorColorPicker.componentKey, EditorColorPicker); }",
  },
  {
    why: "It waits 300 ms before it draws anything.",
    within: "ui",
    find: /(\}, STEADY_TIMEOUT\);\s*\},) 300\)/,
    put: "$1 0)",
  },
  {
    why: "It shows a grey stand-in for the sheet, and renders everything again to take that away.",
    within: "ui",
    find: /const initialSkeleton = .*\.acquireSkeleton\(\);/,
    put: "const initialSkeleton = undefined;",
  },
  {
    why: "It builds the whole toolbar again for each menu that a plug-in adds, and before the toolbar is shown.",
    within: "ui",
    find: /(combineLatest\(\[this\._menuManagerService\.menuChanged\$\.pipe\(startWith\S*\(void 0\))\)/,
    put: "$1, debounceTime(200))",
  },
  {
    why: "It builds a sheet tab's menu before anyone opens it.",
    within: "ui",
    find: /(ref: contentRef,\s*children: menuType) (&& \S+ @__PURE__ \S+ jsx\(ContextMenuPanel)/,
    put: "$1 && (visible || menuSessionVersionRef.current > 0) $2",
  },
  {
    why: "It sets up each of its 500 functions at the start. Here one is set up when a formula first calls it.",
    within: "engine-formula",
    find: /(\treturn this\._functionExecutors\.get\(functionToken\);[^]*?)return new Func\(name\);/,
    put: `const make = this._functionExecutors.get(functionToken)?.makeExecutor;
      if (make) this._functionExecutors.set(functionToken, make());
      $1 return { name, makeExecutor: () => new Func(name) };`,
  },
  {
    why: "It lists the hints of Excel's own functions in 350 kB of script. The preview fetches them once it has started.",
    within: "engine-formula",
    find: /^(const FUNCTION_LIST_[A-Z]+ =) \[[^]*?\];$/gm,
    put: "$1 [];",
  },
  {
    why: "The words of those hints take as much again.",
    within: "engine-formula",
    find: /^[^]*\nconst locale = \{ "engine-formula": \{ functionList: \{\n[^}]*\} \} \};/,
    put: "const locale = {};",
  },
  {
    why: "Its emoji picker, which no sheet offers, has 290 kB of words.",
    within: "ui",
    find: /const emojiLocale = \{\n[^]*?\n\};/,
    put: "const emojiLocale = {};",
  },
  {
    why: "The same picker has 2,000 pictures.",
    within: "ui",
    find: /const emojis = \{\n[^]*?\n\};/,
    put: "const emojis = { frequent: [] };",
  },
  {
    why: "It guesses the language of a text, with 170 kB of tables, for hyphenation that cells do not use.",
    within: "engine-render",
    find: /import \{ franc \} from "franc-min";/,
    put: 'const franc = () => "und";',
  },
  {
    why: "Its rules of hyphenation take 4 MB.",
    within: "engine-render",
    find: /const PATTERN_LOADERS = \{\n[^]*?\n\};/,
    put: "const PATTERN_LOADERS = {};",
  },
  {
    why: "It unpacks the English rules of hyphenation at the start.",
    within: "engine-render",
    find: /const EnUs = \[\n[^]*?\n\];([^]*?)this\._preloadPatterns\(\);/,
    put: "const EnUs = [];$1",
  },
  {
    why: "At each drawing it styles 20 columns beyond the window, empty or not, in case their text runs into view.",
    within: "engine-render",
    find: /for \(let c = visibleEndColumn \+ 1; c <= expandEndCol; c\+\+\) \{/,
    put: "$& if (!this.worksheet.getCellRaw(r, c)) continue;",
  },
  {
    why: "A number that is too long for its cell turns to 3.6234E-01, where Excel drops decimals.",
    within: "engine-render",
    find: /function getGeneralNumberDisplayText\(value, displayText, fontString, availableWidth\) \{/,
    put: `import { generalFormat } from ${GENERAL_FORMAT};
      $&
      const fits = (text) => FontCache.getMeasureText(text, fontString).width < availableWidth;
      return generalFormat(value, fits) ?? getNumberOverflowText(fontString, availableWidth);`,
  },
  {
    why: "Conditional colours do not see spilled cells.",
    within: "sheets-conditional-formatting",
    find: /^([^]*getCellValue: \(row, col\) =>)( worksheet\.getCellRaw)/,
    put: `import { FormulaDataModel as Formulas } from "@univerjs/engine-formula";
      $1 this._injector.get(Formulas).getArrayFormulaCellData()[unitId]?.[subUnitId]?.[row]?.[col] ||$2`,
  },
  {
    why: "Decorators keep every class in the bundle, used or not, and with them a whole interface for telephones.",
    find: DECORATED_CLASS,
    put: "const $1 = /* @__PURE__ */ (() => {\n$& return $1; })();\n",
  },
  {
    // The two differ only where a field hides an accessor, which TypeScript refuses.
    why: "It sets each field of each object through a slow helper.",
    find: /_defineProperty\(this, "([\w$]+)", /g,
    put: "(this.$1 = ",
  },
];

const univerPatches = {
  name: "univer-patches",
  setup(build) {
    const unused = new Set(PATCHES);
    build.onLoad({ filter: /@univerjs[\\/][\w-]+[\\/]lib[\\/]es[\\/].*\.js$/ }, async ({ path: file }) => {
      const patches = PATCHES.filter(({ within }) => !within || file.includes(path.join("@univerjs", within, "lib")));
      let contents = await readFile(file, "utf8");
      for (const patch of patches.filter(({ find }) => find.test(contents))) {
        contents = contents.replace(patch.find, patch.put);
        unused.delete(patch);
      }
      return { contents };
    });
    build.onEnd(() => ({ errors: [...unused].map(({ why }) => ({ text: `Univer has changed. Check this: ${why}` })) }));
  },
};

module.exports = { univerPatches };
