const { bareRows, formula, varying } = require("../measure");

const SOIL = { gamma: [17, 20], phi: [32, 38], delta: [15, 20], phiBase: [26, 30], kh: [0.05, 0.2], kv: [0.01, 0.08] };
const SITE = { H: [4, 5], gammaWall: [23, 25], ...SOIL, slope: [0, 3], surcharge: [0, 10] };
const GRAVITY = { ...SITE, topWidth: [0.6, 1], batter: [0, 8] };
const CANTILEVER = { ...SITE, toe: [0.8, 1.2], footing: [0.4, 0.6], stemTop: [0.25, 0.3], stemBase: [0.4, 0.5] };
const WIDTH = { baseWidth: [4, 4.5] };
const GROUPS = {
  phiFoundation: [36, 40],
  cFoundation: [10, 20],
  gammaFoundation: [19, 21],
  embedment: [0.8, 1.2],
  passiveShare: [0.1, 0.3],
  waterHeight: [0.8, 1.5],
  gammaSat: [20, 22],
  gammaW: [9.8, 10],
  ru: [0, 0.1],
  outboardDepth: [0.5, 1],
  pga: [0.2, 0.35],
  pgv: [0.2, 0.4],
  unit: "m",
  dAllow: [0.05, 0.15],
};

/** A header over `rows` different walls. */
function schedule(rows, inputs) {
  const columns = Object.values(inputs).map((range) => (Array.isArray(range) ? varying(rows, ...range) : range));
  const row = (_, i) => columns.map((column) => (Array.isArray(column) ? column[i][0] : column));
  return [Object.keys(inputs), ...Array.from({ length: rows }, row)];
}

/** A call fills at most a million cells, so the longest schedule asks for these alone. */
const FEW = [["verdict", "governing", "fsSliding", "fsOverturning", "eccentricity", "qMax", "ky"]];

const cost = (id, rows, inputs, results, rounds) =>
  bareRows(formula(id, schedule(rows, inputs), results), rows, rounds);

module.exports = function* walls() {
  const line = (name, value, budget) => ({ name, value, unit: "bare rows", budget });
  const wall = { ...GRAVITY, ...WIDTH };
  const every = cost("GRAVITY.CHECK", 10_000, wall);
  yield line("GRAVITY.CHECK, 10,000 walls, every result", every, 100);
  yield line("  with foundation, water and motion", cost("GRAVITY.CHECK", 10_000, { ...wall, ...GROUPS }));
  yield line("GRAVITY.CHECK, 100,000 walls, seven results", cost("GRAVITY.CHECK", 100_000, wall, FEW, 5), every);
  yield line(
    "CANTILEVER.CHECK, 10,000 walls, every result",
    cost("CANTILEVER.CHECK", 10_000, { ...CANTILEVER, ...WIDTH }),
  );
  yield line("GRAVITY.SIZE, 500 walls", cost("GRAVITY.SIZE", 500, GRAVITY, [["baseWidth"]]));
  yield line("CANTILEVER.SIZE, 500 walls", cost("CANTILEVER.SIZE", 500, CANTILEVER, [["baseWidth"]]));
};
