const { toExcel } = require("../../src/tasks/expression/excel");
const { parse } = require("../../src/tasks/expression/parse");
const { equationOf } = require("../../src/tasks/expression/tex");

const values = { a: 2, b: -3, c: 4, phi: 30 };
const measures = {
  a: { symbol: "a" },
  b: { symbol: "b" },
  c: { symbol: "c" },
  phi: { symbol: "φ", dimension: "angle" },
};
const analysis = { scope: { values }, measures, checked: values };

/** Typeset mathematics as a reader would say it, without TeX's spacing and grouping. */
const plainly = ({ tex }) =>
  tex
    .replace(/\\frac\{(.*)\}\{(?!\w\})(.*)\}$/, "[$1] over [$2]")
    .replace(/\\(left|right|allowbreak|,|!)|[{} ]/g, "")
    .replaceAll("\\times", "×")
    .replaceAll("^\\circ", "°")
    .replace("over", " over ");

test.each([
  ["a - (b - c)", "a-(b-c)", "2-(-3-4)"],
  ["a - b", "a-b", "2-(-3)"],
  ["a - -c", "a+c", "2+4"],
  ["(a + c) * b^2", "(a+c)b^2", "(2+4)×(-3)^2"],
  ["a * c * 0.5", "ac×0.5", "2×4×0.5"],
  ["cos(phi)^2 * a", "\\cos^2φ×a", "\\cos^230°×2"],
  ["a / (1 - 2 / 3 * c)", "[a] over [1-(2/3)c]", "[2] over [1-(2/3)×4]"],
  ["a > c ? a + c : c - a", "c-a", "4-2"],
])("%s is typeset without doubt about its order", (value, symbols, numbers) => {
  const equation = equationOf({ value, result: 0 }, analysis);
  expect([equation.symbols, equation.numbers].map(plainly)).toEqual([symbols, numbers]);
});

test.each([
  ["-(a^2)", "-(a^2)"],
  ["a - (b - c) / (a * c)", "a-(b-c)/(a*c)"],
  ["1 - -a", "1-(-a)"],
  ["a^b^c", "a^(b^c)"],
  ['a > 0 && b != 1 && c == "free" ? atan(a) : NA', 'IF(AND(a>0,b<>1,c="free"),DEGREES(ATAN(a)),NA())'],
])("%s is written for Excel", (expression, formula) => {
  expect(toExcel(parse(expression), { name: (name) => name })).toBe(formula);
});
