import { WL } from "../../core";
import { attempt } from "../../core/errors";
import type { Analysis } from "../../tasks/analyse";
import type { Basis } from "../../tasks/designs/displacement-lines";
import { readingUnit } from "../../tasks/format";
import type { Point } from "../../tasks/scene";
import type { Figure } from "../figures/figure";

const BASES = ["mean", "median"] as const;
const NAMES = { mean: "Mean", median: "Median" };

const POINTS = 120;
/** In decades. Beyond this the axis is too crowded to read, and the chance is all but nil or certain. */
const WIDEST = 3;

/**
 * Both bases as smooth curves, over whole decades that take in the marks and most of each curve.
 * @param recorded The displacement on each of a suite of records.
 */
export function exceedanceFigure({ checked, scope, design }: Analysis, recorded: readonly number[] = []): Figure {
  const { label, factor } = readingUnit("displacement", design.system);
  const inputs = checked as Parameters<typeof WL.EXCEED.compute>[0];
  const { dRE } = scope.values;
  const envelope = typeof dRE === "number" && dRE > 0 ? [{ label: "d_RE", value: dRE }] : [];
  const marks = [{ label: "d_all", value: inputs.dAllow }, ...envelope];

  const ends = [0.9, 0.02].map((probability) =>
    attempt(() => WL.DISPAT.compute({ ...inputs, probability, basis: "median" })),
  );
  const centre = Math.log10(inputs.dAllow * factor);
  const decades = [
    ...ends.filter((end) => typeof end === "number"),
    ...marks.map(({ value }) => value),
    ...recorded.filter((d) => d > 0),
  ].map((d) => Math.min(Math.max(Math.log10(d * factor), centre - WIDEST), centre + WIDEST));
  const [low, high] = [Math.floor(Math.min(...decades, centre - 0.5)), Math.ceil(Math.max(...decades, centre + 0.2))];

  const pointAt = (dAllow: number, basis: Basis): Point => {
    const chance = attempt(() => WL.EXCEED.compute({ ...inputs, dAllow, basis }));
    return [dAllow * factor, typeof chance === "number" ? 100 * chance : NaN];
  };
  const displacements = Array.from(
    { length: POINTS + 1 },
    (_, i) => 10 ** (low + ((high - low) * i) / POINTS) / factor,
  );
  // The nth greatest of N stands at (n − ½)/N. One beyond the axis stands at its end, rather than vanish.
  const ranked = [...recorded]
    .sort((a, b) => b - a)
    .flatMap((d, i): Point[] =>
      d > 0 ? [[Math.min(Math.max(d * factor, 10 ** low), 10 ** high), (100 * (i + 0.5)) / recorded.length]] : [],
    );
  // Two sets of dots could be told apart by colour alone, so beside records Richards-Elms keeps only its rule.
  const dots =
    recorded.length > 0
      ? [{ name: "Records", points: ranked }]
      : envelope.map(({ value }) => ({ name: "Richards-Elms", points: BASES.map((basis) => pointAt(value, basis)) }));
  return {
    title: "Chance that a displacement is exceeded",
    x: { label: `Displacement (${label})`, log: true, domain: [10 ** low, 10 ** high] },
    y: { label: "Chance (%)", domain: [0, 100] },
    curves: [
      ...BASES.map((basis) => ({ name: NAMES[basis], points: displacements.map((d) => pointAt(d, basis)) })),
      ...dots.map((series) => ({ ...series, dots: true })),
    ],
    marks: marks.map(({ label, value }) => ({ label, axis: "x", value: value * factor })),
  };
}
