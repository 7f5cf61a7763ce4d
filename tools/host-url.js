const LOCAL_HOST = "https://localhost:3000";

/** The address that the add-in is served from, with no closing slash. */
function hostUrl(text = LOCAL_HOST) {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" || url.username || url.password || /[?#]/.test(url.href)) {
    throw new Error(`host is "${text}": give a plain HTTPS address, such as https://example.com/quakewall.`);
  }
  return url.href.replace(/\/+$/, "");
}

/** manifest.xml is written for the local server. This points it at `host`, and gives it the package's version. */
function manifestFor(xml, host) {
  const { version } = require("../package.json");
  // Office refuses a version below 1.0, and offers an update only when the number rises.
  const manifestVersion = `1.${version.match(/^\d+\.\d+\.\d+/)[0]}`;
  return xml
    .replaceAll(LOCAL_HOST, () => host.replaceAll("&", "&amp;"))
    .replace(/<Version>.*<\/Version>/, `<Version>${manifestVersion}</Version>`);
}

module.exports = { hostUrl, manifestFor };
