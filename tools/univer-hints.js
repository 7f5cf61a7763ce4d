/** The hints for Excel's own functions, as JSON. They are patched out of the script (see univer-patches.js). */
function univerHints() {
  // Loaded here, since it takes half a second and only the preview's build needs it.
  const { LocaleService, LocaleType } = require("@univerjs/core");
  const { DescriptionService, FunctionService } = require("@univerjs/engine-formula");
  const locale = new LocaleService();
  locale.load({ [LocaleType.EN_US]: require("@univerjs/engine-formula/locale/en-US") });
  locale.setLocale(LocaleType.EN_US);
  return JSON.stringify([...new DescriptionService(new FunctionService(), locale).getDescriptions().values()]);
}

module.exports = { univerHints };
