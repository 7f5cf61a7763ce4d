// The built functions.js under Microsoft's own custom-functions runtime, which marshals results as it does for Excel.

const fs = require("node:fs");
const vm = require("node:vm");
const { functionCaller, response } = require("../support/bridge");
const { cell, readBuilt, spill } = require("../support/bundle");

const RUNTIME = require.resolve("@microsoft/office-js/dist/custom-functions-runtime.js");
const timers = [];
afterAll(() => timers.forEach(clearTimeout));

function startRuntime() {
  const functions = functionCaller((text) => bridge.onMessageFromHost(text));
  const bridge = {
    sendMessageToHost(text) {
      const { id, message } = JSON.parse(text);
      if (!message?.body?.Actions) return;
      functions.take(message.body);
      queueMicrotask(() => bridge.onMessageFromHost(response(id, {})));
    },
  };
  const ignore = () => undefined;
  const script = { src: "http://127.0.0.1/custom-functions-runtime.js" };
  const window = vm.createContext({
    _richApiNativeBridge: bridge,
    console,
    setTimeout: (...args) => timers[timers.push(setTimeout(...args)) - 1],
    clearTimeout,
    addEventListener: ignore,
    history: {},
    navigator: { userAgent: "" },
    location: { href: "http://127.0.0.1/", protocol: "http:", search: "?_host_Info=Excel$Win32$16.01$en-US", hash: "" },
    document: {
      readyState: "loading",
      addEventListener: ignore,
      createElement: () => ({ setAttribute: ignore, addEventListener: ignore }),
      getElementsByTagName: () => [{ ...script, appendChild: ignore }],
    },
  });
  vm.runInContext("var window = this, self = this;", window);
  vm.runInContext(fs.readFileSync(RUNTIME, "utf8"), window);
  // The runtime's start-up now polls for page scripts that never come. Calls need none of them.
  timers.splice(0).forEach(clearTimeout);
  vm.runInContext(readBuilt("functions.js"), window);
  return functions.call;
}

const call = startRuntime();
const kae = (phi, kh, kv = null) => call("MO.KAE", phi, [[17]], kh, kv, null, null);

test("a value", async () => {
  expect(await kae([[34]], [[0.15]], [[0.075]])).toEqual({ value: [[expect.closeTo(0.362, 3)]] });
});

test("a sweep and a table spill", async () => {
  const [phi, kh] = [[[30, 34]], [[0], [0.1], [0.2]]];
  expect(await kae(phi, kh)).toEqual({ value: spill("MO.KAE", phi, 17, kh) });
  expect(await call("NAVFAC.DELTA")).toEqual({ value: spill("NAVFAC.DELTA") });
});

test.each([
  ["#VALUE!", 0.593, 0.15],
  ["#N/A", 34, 0.9],
])("%s keeps its message", async (error, phi, kh) => {
  expect(await kae([[phi]], [[kh]])).toEqual({ error, message: cell("MO.KAE", phi, 17, kh).message });
});

test("within a spill, each error stays in its own cell", async () => {
  const { value } = await kae([[34]], [[0.1], [0.9], [-1], [{ type: "CustomFunctionError", code: "#DIV/0!" }]]);
  expect(value.flat()).toMatchObject([
    cell("MO.KAE", 34, 17, 0.1),
    { code: "#N/A", message: cell("MO.KAE", 34, 17, 0.9).message },
    { code: "#VALUE!", message: cell("MO.KAE", 34, 17, -1).message },
    { code: "#VALUE!", message: expect.stringContaining("#DIV/0!") },
  ]);
});
