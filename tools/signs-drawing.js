const { createElement } = require("react");
const { renderToStaticMarkup } = require("react-dom/server");
const { loadSource } = require("./load-source");

const WALL = { H: 5, batter: 15, slope: 14, delta: 22 };
const RENAMED = { H: "H", θ: "+batter θ", β: "+slope β", α: "alpha α" };

/** The manual's drawing of the sign conventions, in the pane's own style. */
function signsDrawing() {
  const { Drawing, backfill, nominalWall, onFace, thrustArrow } = loadSource(`
    export * from "./src/taskpane/figures/drawing";
    export * from "./src/tasks/designs/section";
  `);
  const section = [...backfill(WALL, 48, "SI"), ...nominalWall(WALL, "SI")];
  const [foot, centroid] = [onFace(WALL, 1.9), [2, 4.4]];
  const shapes = [
    ...section.map((shape) => ({ ...shape, label: shape.label && RENAMED[shape.label[0]] })),
    { kind: "angle", at: foot, from: WALL.batter, to: WALL.batter + WALL.delta, label: "+delta δ" },
    thrustArrow(WALL, 1.9, "Active thrust"),
    { kind: "force", at: centroid, direction: 180, leaving: true, label: "k_h W" },
    { kind: "force", at: centroid, direction: 90, leaving: true, label: "+k_v W" },
    { kind: "force", at: centroid, direction: 270, leaving: true, label: "W" },
  ];
  const scene = {
    description: "A wall and its backfill, with every angle and acceleration in its positive sense.",
    shapes,
  };
  const svg = renderToStaticMarkup(createElement(Drawing, { scene, width: 520, height: 360 }));
  const standalone =
    '<svg xmlns="http://www.w3.org/2000/svg" font-family="Segoe UI, Helvetica, Arial, sans-serif" color="#1b1f24"';
  return `${svg
    .replace("<svg", standalone)
    .replace(">", '><rect width="100%" height="100%" fill="#fff"/>')
    .replace(/var\([\w-]+, (#\w+)\)/g, "$1")}\n`;
}

module.exports = { signsDrawing };
