import { tand } from "../../core/math";

const rounded = (value: number) => Number(value.toPrecision(3));

/**
 * The way on from an endless slope that cannot stand: the trial wedge, under the same slope levelling off at half the
 * wall's height. The form opens on those points, for the user to correct.
 */
export function limitedSlope({ H, slope }: { H: number; slope: number }) {
  if (slope === 0)
    return { label: "Try the trial wedge, which takes cohesion", task: "ground", entries: { ground: 0 } };
  const rise = Math.sign(slope) * rounded(H / 2);
  const ground = [
    [0, 0],
    [rounded(rise / tand(slope)), rise],
  ];
  return { label: "Try a slope of limited height", task: "ground", entries: { ground } };
}
