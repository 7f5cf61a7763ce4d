import * as Plot from "@observablehq/plot";
import { useMemo } from "react";
import { splitSubscripts } from "../../tasks/format";
import type { Axis, Figure } from "./figure";

/** Each reads on a light and a dark page, and has its own dash for print. */
const PENS = [
  { colour: "#2F7FD1", dash: "none" },
  { colour: "#D9741A", dash: "6 3" },
  { colour: "#2E9B62", dash: "none" },
  { colour: "#A566C9", dash: "2 3" },
  { colour: "#D14F63", dash: "8 3 2 3" },
  { colour: "#8C8C3A", dash: "4 4" },
];
const penOf = (index: number) => PENS[index % PENS.length];

const tick = (value: number) => String(Number(value.toPrecision(6))).replace("-", "−");
const shown = (axis: Axis, value: number) =>
  Number.isFinite(value) &&
  (!axis.log || value > 0) &&
  (!axis.domain || (value >= axis.domain[0] && value <= axis.domain[1]));

function scale({ label, log, down, domain }: Axis, ticks: number): Plot.ScaleOptions {
  const kind: Plot.ScaleOptions = log
    ? { type: "log", tickFormat: "~g" }
    : { nice: !domain && !down, tickFormat: tick };
  return { label, labelAnchor: "center", labelArrow: "none", grid: true, reverse: down, domain, ticks, ...kind };
}

/** A rule, and its label with a true subscript. Labels step down the chart, so that close rules stay legible. */
function markOf({ label, axis, value }: NonNullable<Figure["marks"]>[number], index: number): Plot.Markish[] {
  const [base, subscript = ""] = splitSubscripts(label);
  const rule = (axis === "x" ? Plot.ruleX : Plot.ruleY)([value], { strokeDasharray: "3 3", strokeOpacity: 0.7 });
  const place = axis === "x" ? { x: value, frameAnchor: "top" as const } : { y: value, frameAnchor: "right" as const };
  const [dx, dy] = axis === "x" ? [-2, 2 + 14 * index] : [-6 - 5 * subscript.length - 36 * index, -7];
  const ink = { fill: "currentColor", stroke: "var(--colorNeutralBackground1, #fff)", strokeWidth: 3 };
  const shift = axis === "x" ? -5 * subscript.length : 0;
  return [
    rule,
    Plot.text([base], { ...place, ...ink, textAnchor: "end", dx: dx + shift, dy }),
    Plot.text([subscript], { ...place, ...ink, textAnchor: "start", fontSize: 8, dx: dx + shift, dy: dy + 4 }),
  ];
}

function draw({ title, x, y, curves, marks = [] }: Figure, width: number, height: number): string {
  const lines = curves.map(({ points, dots }, i) => {
    const { colour, dash } = penOf(i);
    const data = points.map(([px, py]) => (shown(x, px) && shown(y, py) ? [px, py] : [NaN, NaN]));
    return dots
      ? Plot.dot(data, { fill: colour, r: 3.5 })
      : Plot.line(data, { stroke: colour, strokeDasharray: dash, strokeWidth: data.length > 500 ? 0.8 : 2 });
  });
  const largest = curves.reduce(
    (most, { points }) => points.reduce((top, [, py]) => Math.max(top, Math.abs(py) || 0), most),
    0,
  );
  const svg = Plot.plot({
    width,
    height,
    marginLeft: 30 + 7 * (largest >= 1 ? Math.max(String(Math.round(largest)).length, 2) : largest >= 0.1 ? 3 : 4),
    marginRight: 16,
    marginTop: 8,
    marginBottom: 36,
    style: { fontFamily: "inherit", fontSize: "11px", background: "none" },
    x: scale(x, Math.max(Math.floor(width / 80), 3)),
    y: scale(y, 5),
    marks: [
      !y.log && !y.down && Plot.ruleY([0], { strokeOpacity: 0.5 }),
      y.down && Plot.ruleX([0], { strokeOpacity: 0.5 }),
      lines,
      marks.filter(({ axis, value }) => shown(axis === "x" ? x : y, value)).map(markOf),
    ].map((mark) => mark || null),
  });
  // The whole chart is one image to a screen reader, and its groups are not landmarks of their own.
  for (const group of svg.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", `${title}: ${y.label} against ${x.label}`);
  return svg.outerHTML;
}

export function Chart({ figure, width, height }: { figure: Figure; width: number; height: number }) {
  const svg = useMemo(() => draw(figure, width, height), [figure, width, height]);
  return (
    <figure style={{ margin: 0, maxWidth: width, breakInside: "avoid" }}>
      <figcaption style={{ fontWeight: 600 }}>{figure.title}</figcaption>
      {figure.curves.length > 1 && (
        <div style={{ display: "flex", flexWrap: "wrap", gap: "0 12px", fontSize: 11, overflowWrap: "anywhere" }}>
          {figure.curves.map(({ name, dots }, i) => (
            <span key={i}>
              <svg width="22" height="8" aria-hidden style={{ marginRight: 4 }}>
                {dots ? (
                  <circle cx="11" cy="4" r="3.5" fill={penOf(i).colour} />
                ) : (
                  <path d="M0 4H22" stroke={penOf(i).colour} strokeWidth="2" strokeDasharray={penOf(i).dash} />
                )}
              </svg>
              {name}
            </span>
          ))}
        </div>
      )}
      {/* The browser serialised this from elements, so any text in it is escaped. */}
      <div dangerouslySetInnerHTML={{ __html: svg }} />
    </figure>
  );
}
