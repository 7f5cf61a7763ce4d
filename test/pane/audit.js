// What a careful look at the pane would find wrong. Each check resolves to a list of complaints.

const axe = require("axe-core");

/** axe's serious and critical findings. `rules` limits it to those. */
async function violations({ frame }, rules) {
  if (!(await frame.evaluate(() => "axe" in window))) await frame.evaluate(axe.source);
  return frame.evaluate(async (runOnly) => {
    // KaTeX hides its drawn copy of an equation from screen readers, and it is most of the page's elements.
    const { violations } = await window.axe.run({ exclude: [".katex-html"] }, { runOnly, resultTypes: ["violations"] });
    return violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, any }) => `${id}: ${any[0]?.message ?? ""} ${html.slice(0, 200)}`),
      );
  }, rules);
}

/** Runs in the page. */
function findClipping() {
  const complaints = [];
  const shown = (element) => element.checkVisibility({ visibilityProperty: true });
  const all = (selector) => [...document.querySelectorAll(selector)].filter(shown);
  const name = (element) => `"${(element.value || element.textContent).slice(0, 40)}"`;

  for (const element of all("html, .pane, .scroll, .equation, input[type=text], td, th, button")) {
    if (element.scrollWidth > element.clientWidth + 1) complaints.push(`${name(element)} is too wide for its box`);
  }

  const texts = all("svg text").map((element) => ({ element, box: element.getBoundingClientRect() }));
  for (const element of all(".pane *:not(svg *, .equation *, .unseen, option, sub)")) {
    for (const node of element.childNodes) {
      if (node.nodeType !== Node.TEXT_NODE || !node.data.trim()) continue;
      const range = document.createRange();
      range.selectNode(node);
      // The first warning is cut to two lines on purpose, and the rest of it is not painted.
      const end = element.closest(".warned > span")?.getBoundingClientRect().bottom ?? Infinity;
      // A line that ends in an ellipsis may be given twice from one corner: whole, and then as far as it is painted.
      const lines = new Map([...range.getClientRects()].map((box) => [`${box.left} ${box.top}`, box]));
      texts.push(...[...lines.values()].filter(({ top }) => top < end - 2).map((box) => ({ element, box })));
    }
  }
  for (const text of texts) text.layer = text.element.closest(".scroll");

  // A text's box is taller than its ink.
  const [ACROSS, DOWN] = [1, 4];
  texts.forEach(({ element, box, layer }, index) => {
    const frame = element.closest("svg")?.getBoundingClientRect() ?? { left: 0, right: innerWidth };
    if (
      box.left < frame.left - ACROSS ||
      box.right > frame.right + ACROSS ||
      box.top < frame.top - DOWN ||
      box.bottom > frame.bottom + DOWN
    ) {
      complaints.push(`${name(element)} is cut off`);
    }
    for (const other of texts.slice(index + 1)) {
      const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
      const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
      if (layer === other.layer && across > ACROSS && down > DOWN)
        complaints.push(`${name(element)} overlaps ${name(other.element)}`);
    }
  });

  if (/NaN|undefined|Infinity|\[object/.test(document.body.innerText)) complaints.push("a value is not readable");
  return complaints;
}

/** Text that is cut off, overlaps other text or makes the pane scroll sideways. */
async function clipping({ frame }) {
  // Figures are drawn once their boxes have been measured.
  await frame.evaluate(() =>
    document.fonts.ready.then(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))),
  );
  await frame.locator(".chart-loading:visible").first().waitFor({ state: "hidden" });
  return frame.evaluate(findClipping);
}

/** Presses Tab through the step in view, and names each control that it misses. */
async function unreachable({ frame, page }) {
  const controls = await frame.evaluateHandle(() => {
    const panel = [...document.querySelectorAll(".scroll")].find((each) => each.checkVisibility());
    const waiting = new Set(panel.querySelectorAll("input:not([type=radio]:not(:checked)), select, button"));
    panel.addEventListener("focusin", ({ target }) => waiting.delete(target));
    panel.querySelector("input:not([type=radio]:not(:checked)), select, button")?.focus();
    waiting.delete(document.activeElement);
    return waiting;
  });
  for (let left = await controls.evaluate(({ size }) => size); left > 0; left--) await page.keyboard.press("Tab");
  return controls.evaluate((waiting) => [...waiting].map(({ outerHTML }) => `Tab misses ${outerHTML.slice(0, 200)}`));
}

module.exports = { clipping, unreachable, violations };
