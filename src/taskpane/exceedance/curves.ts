import { WL } from "../../core";
import { attempt } from "../../core/errors";
import type { Analysis } from "../../tasks/analyse";
import { readingUnit } from "../../tasks/format";
import type { Point } from "../../tasks/scene";
import type { Figure } from "../figures/figure";

export const BASES = { mean: "Mean basis", median: "Median basis" } as const;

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
  const envelope = typeof dRE === "number" && dRE > 0 ? [{ label: "Richards-Elms", value: dRE }] : [];
  const marks = [{ label: "Allowable", value: inputs.dAllow }, ...envelope];

  const ends = [0.9, 0.005].map((probability) =>
    attempt(() => WL.DISPAT.compute({ ...inputs, probability, basis: "median" })),
  );
  const centre = Math.log10(inputs.dAllow * factor);
  const decades = [
    ...ends.filter((end) => typeof end === "number"),
    ...marks.map(({ value }) => value),
    ...recorded.filter((d) => d > 0),
  ].map((d) => Math.min(Math.max(Math.log10(d * factor), centre - WIDEST), centre + WIDEST));
  const [low, high] = [Math.floor(Math.min(...decades, centre - 0.5)), Math.ceil(Math.max(...decades, centre + 0.2))];

  const curve = (basis: keyof typeof BASES) =>
    Array.from({ length: POINTS + 1 }, (_, i): Point => {
      const shown = 10 ** (low + ((high - low) * i) / POINTS);
      const chance = attempt(() => WL.EXCEED.compute({ ...inputs, dAllow: shown / factor, basis }));
      return [shown, typeof chance === "number" ? 100 * chance : NaN];
    });
  // The nth greatest of N stands at (n − ½)/N. One beyond the axis stands at its end, rather than vanish.
  const ranked = [...recorded]
    .sort((a, b) => b - a)
    .flatMap((d, i): Point[] =>
      d > 0 ? [[Math.min(Math.max(d * factor, 10 ** low), 10 ** high), (100 * (i + 0.5)) / recorded.length]] : [],
    );
  const dots = recorded.length > 0 ? [{ name: "Records", points: ranked, dots: true }] : [];
  return {
    title: "Chance that a displacement is exceeded",
    x: { label: `Displacement (${label})`, log: true, domain: [10 ** low, 10 ** high] },
    y: { label: "Chance (%)", domain: [0, 100] },
    curves: [...(["mean", "median"] as const).map((basis) => ({ name: BASES[basis], points: curve(basis) })), ...dots],
    marks: marks.map(({ label, value }) => ({ label, axis: "x", value: value * factor })),
  };
}
