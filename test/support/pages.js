const { launchBrowser } = require("./browser");
const { serve } = require("./launcher");

/**
 * Runs a server and a browser for one test file, and returns `open(options)`. A page is closed after its test, unless
 * it is `shared`. Either way, its problems fail the test that caused them.
 */
function usePages(openPage) {
  let server, browser;
  const [own, shared] = [[], []];
  beforeAll(async () => {
    server = await serve();
    browser = await launchBrowser();
  });
  afterEach(async () => {
    await Promise.all(own.splice(0).map((opened) => opened.close()));
    expect(shared.flatMap(({ problems }) => problems.splice(0))).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));
  return async ({ shared: isShared, ...options } = {}) => {
    const opened = await openPage(browser, server.url, options);
    (isShared ? shared : own).push(opened);
    return opened;
  };
}

module.exports = { usePages };
