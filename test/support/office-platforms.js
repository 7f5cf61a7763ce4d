// What Microsoft's office.js expects of each kind of Excel as it starts. It picks its own script for each.

/** The last field says that the runtime is shared. */
const HOST_INFO = {
  windows: "Excel$Win32$16.01$en-US$$$$1",
  mac: "Excel$Mac$16.00$en-US$$$$1",
  web: "Excel$Web$16.00$en-US$$$$1",
};

/** Runs in the pane's page, before office.js. On every platform the workbook is reached through the one bridge. */
function installHost({ platform, matrix, hidden, background, documentUrl }) {
  window._richApiNativeBridge = { sendMessageToHost: (text) => void window.sendToExcel(text) };
  if (platform === "web") return;
  const answers = {
    GetAppType: 1,
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetHostFullVersion: "16.0.1234.5678",
    GetAppUILocale: "en-US",
    GetAppDataLocale: "en-US",
    GetDocUrl: documentUrl,
    GetSupportedMatrix: matrix,
    GetInitialDisplayMode: hidden ? 1 : 2,
    GetOfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: background }),
    GetSettings: { Read() {} },
  };
  window.external.GetContext = () => new Proxy({}, { get: (_, name) => () => answers[name] });
  const OPEN_BROWSER_WINDOW = 102;
  window.external.Execute = (method, args) => method === OPEN_BROWSER_WINDOW && window.openInBrowser(args[1]);
  window.external.RegisterEvent = () => undefined;
}

/** Runs in the page that frames the pane, as Excel on the web does, and answers its messages. */
function answerPane({ matrix, hidden, documentUrl }) {
  const EXCEL_ON_THE_WEB = 16;
  const context = {
    _id: "pane",
    _appName: EXCEL_ON_THE_WEB,
    _appVersion: 16,
    _hostFullVersion: "16.0.1234.5678",
    _appUILocale: "en-US",
    _dataLocale: "en-US",
    _docUrl: documentUrl,
    _clientMode: 1,
    _settings: [],
    _reason: "inserted",
    _requirementMatrix: matrix,
    _initialDisplayMode: hidden ? 1 : 2,
  };
  addEventListener("message", ({ data, source, origin }) => {
    const request = JSON.parse(data);
    const _data = request._actionName === "ContextActivationManager_getAppContextAsync" ? context : { Error: 0 };
    source.postMessage(JSON.stringify({ ...request, _messageType: 1, _responseType: 0, _errorCode: 0, _data }), origin);
  });
}

/**
 * Opens the pane, and resolves to its frame. On the web, office.js wants the page round it to be on HTTPS, and trusts
 * one with the pane's own host name. The pane is on HTTPS too, and on another port: under Playwright a full Chromium
 * denies storage to a frame from another site. Both are handed to the browser, so nothing listens for either.
 */
async function showPage(page, url, { site = "127.0.0.1", ...host }) {
  await page.addInitScript(installHost, host);
  const file = `taskpane.html?_host_Info=${HOST_INFO[host.platform]}`;
  if (host.platform !== "web") return page.goto(url + file).then(() => page.mainFrame());

  const [excel, addin] = [`https://${site}`, url.replace("http:", "https:")];
  const body = `<!doctype html><link rel="icon" href="data:,"><script>(${answerPane})(${JSON.stringify(host)})</script>
    <iframe src="${addin + file}" name='${JSON.stringify({ xdmInfo: `talk|pane|${excel}` })}'
      style="position: fixed; inset: 0; width: 100%; height: 100%; border: 0"></iframe>`;
  await page.route(`${excel}/`, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.route(`${addin}**`, async (route) =>
    route.fulfill({ response: await route.fetch({ url: route.request().url().replace(addin, url) }) }),
  );
  await page.goto(`${excel}/`);
  return (await page.$("iframe")).contentFrame();
}

module.exports = { showPage };
