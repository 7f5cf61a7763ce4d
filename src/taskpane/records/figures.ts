import { NEWMARK } from "../../core";
import type { HistoryRow } from "../../core/displacement/newmark";
import type { UnitSystem } from "../../core/units";
import { readingUnit } from "../../tasks/format";
import { mean, shakingOf, type Settings, type Slid, type Suite, type SuiteRecord } from "../../tasks/records/suite";
import type { Point } from "../../tasks/scene";
import type { Figure } from "../figures/figure";

/** An accelerogram is drawn with a fine line and about a stretch a pixel. A history needs fewer, and gets a bold one. */
const [FINE, BOLD] = [600, 240];
const TIME = "Time (s)";

/** A long series cut to the least and the greatest value in each stretch, so that no peak is lost from the picture. */
function outline(
  stretches: number,
  count: number,
  timeAt: (i: number) => number,
  valueAt: (i: number) => number,
): Point[] {
  const size = Math.ceil(count / stretches);
  const kept = new Set([0]);
  for (let first = 0; first < count; first += size) {
    let [low, high] = [first, first];
    for (let i = first; i < Math.min(first + size, count); i++) {
      if (valueAt(i) < valueAt(low)) low = i;
      if (valueAt(i) > valueAt(high)) high = i;
    }
    kept.add(Math.min(low, high)).add(Math.max(low, high));
  }
  return [...kept.add(count - 1)].map((i) => [timeAt(i), valueAt(i)]);
}

/** The record as scaled, with ky on the side or sides that drive the block. Without settings, as recorded. */
export function accelerogramFigure(title: string, source: SuiteRecord, settings?: Settings): Figure {
  const { acceleration, peak } = source.record;
  const scale = settings ? shakingOf(source, settings).scale : 1;
  const marks = settings
    ? [
        { label: "k_y", axis: "y" as const, value: settings.ky, unless: "inverse" },
        { label: "−k_y", axis: "y" as const, value: -settings.ky, unless: "normal" },
      ].filter(({ unless }) => unless !== settings.polarity)
    : [];
  const reach = 1.15 * Math.max(scale * peak, settings?.ky ?? 0);
  const points = outline(
    FINE,
    acceleration.length,
    (i) => i * source.dt,
    (i) => scale * acceleration[i],
  );
  return {
    title,
    x: { label: TIME, domain: [0, (acceleration.length - 1) * source.dt] },
    y: { label: "Acceleration (g)", domain: [-reach, reach] },
    curves: [{ name: "Acceleration", points }],
    marks,
  };
}

/** The rows from a little before the first slip to a little after the last, which may be a small part of the record. */
function aroundSliding(rows: HistoryRow[]): HistoryRow[] {
  const final = rows[rows.length - 1].displacement;
  if (final === 0) return rows;
  const first = rows.findIndex(({ displacement }) => displacement > 0);
  const last = rows.findLastIndex(({ displacement }) => displacement < final);
  const margin = Math.ceil(Math.max((last - first) / 10, rows.length / 50));
  return rows.slice(Math.max(first - margin, 0), last + margin + 2);
}

/** The block's velocity and displacement in time. */
export function historyFigures({ source, normal, inverse }: Slid, settings: Settings, system: UnitSystem): Figure[] {
  const { label, factor } = readingUnit("displacement", system);
  const rows = aroundSliding(NEWMARK.HISTORY.compute({ ...shakingOf(source, settings), ky: settings.ky }));
  const { polarity } = settings;
  const way = polarity !== "max" ? polarity : normal >= inverse ? "normal" : "inverse";
  const figure = (title: string, key: "velocity" | "displacement", axis: string): Figure => ({
    title: `${title}, ${way} polarity`,
    x: { label: TIME, domain: [rows[0].time, rows[rows.length - 1].time] },
    y: { label: axis, domain: rows[rows.length - 1].displacement === 0 ? [0, 1] : undefined },
    curves: [
      {
        name: title,
        points: outline(
          BOLD,
          rows.length,
          (i) => rows[i].time,
          (i) => factor * rows[i][key],
        ),
      },
    ],
  });
  return [
    figure("Sliding displacement", "displacement", `Displacement (${label})`),
    figure("Sliding velocity", "velocity", `Velocity (${label}/s)`),
  ];
}

/** On a log axis, from a hundredth of the allowable displacement up. `shown` is the index of a record to draw as well. */
export function yieldFigure({ settings, kys, results }: Suite, system: UnitSystem, shown?: number): Figure {
  const { label, factor } = readingUnit("displacement", system);
  const curve = (name: string, pick: (displacements: number[]) => number) => ({
    name,
    points: kys.map((ky, i): Point => [ky, factor * pick(results.map(({ curve }) => curve[i]))]),
  });
  const own = shown === undefined ? [] : [curve(`Record ${shown + 1}`, (all) => all[shown])];
  const curves = [curve("Mean", mean), curve("Greatest", (all) => Math.max(...all)), ...own];
  const [allowable, most] = [factor * settings.dAllow, curves[1].points[0][1]];
  const low = Math.floor(Math.log10(Math.min(allowable, most || allowable))) - 2;
  return {
    title: "Displacement against ky",
    x: { label: "Yield coefficient ky (g)", domain: [0, 1.02 * Math.max(kys[kys.length - 1], settings.ky)] },
    y: {
      label: `Displacement (${label})`,
      log: true,
      domain: [10 ** low, 10 ** Math.ceil(Math.log10(Math.max(2 * allowable, most)))],
    },
    curves: results.length > 1 ? curves : curves.slice(0, 1),
    marks: [
      { label: "Allowable", axis: "y", value: allowable },
      { label: "k_y", axis: "x", value: settings.ky },
    ],
  };
}
