// A suite of records, slid with one wall. The pane, the sheet and the report are three views of this.

import { MOTION, NEWMARK } from "../../core";
import { displacementSweep } from "../../core/displacement/newmark";
import { Accelerogram, GREATEST_PGA } from "../../core/displacement/newmark-record";
import { spaced } from "../../core/math";
import type { GroundMotion } from "../../core/records/channel";
import type { LengthUnit } from "../../core/units";
import { formatNumber } from "../format";

/** One channel of a file, ready to slide on. */
export interface SuiteRecord extends Omit<GroundMotion, "acceleration"> {
  readonly file: string;
  readonly record: Accelerogram;
}

export function toSuiteRecord(file: string, { acceleration, ...described }: GroundMotion): SuiteRecord {
  return { ...described, file, record: new Accelerogram(Float64Array.from(acceleration)) };
}

/** Why a record cannot be slid on, if it cannot. */
export function unusable({ record: { peak } }: SuiteRecord): string | undefined {
  if (peak === 0) return "Every sample is 0.";
  return peak > GREATEST_PGA
    ? `It peaks at ${formatNumber(peak)} g, beyond any earthquake: check its unit.`
    : undefined;
}

/** The checked inputs of the task. */
export interface Settings {
  readonly ky: number;
  readonly dAllow: number;
  /** The peak that every record is scaled to. */
  readonly pga?: number;
  readonly polarity: "max" | "normal" | "inverse" | "mean";
  readonly unit: LengthUnit;
}

/** The arguments that the NEWMARK formulas share, for one record. */
export function shakingOf({ record, dt }: SuiteRecord, { pga, polarity, unit }: Omit<Settings, "ky" | "dAllow">) {
  return { record, dt, unit, polarity, scale: pga === undefined ? 1 : pga / record.peak };
}

export interface Slid {
  readonly source: SuiteRecord;
  readonly scale: number;
  /** The peaks, once scaled. */
  readonly pga: number;
  readonly pgv: number;
  readonly normal: number;
  readonly inverse: number;
  /** In the chosen polarity. */
  readonly displacement: number;
  readonly kyRequired: number;
  /** The displacement at each ky of the suite's curve. */
  readonly curve: readonly number[];
}

const CURVE_POINTS = 80;

/** Values of ky from next to nothing up to the strongest record's peak, where nothing slides. */
export function curveYields(records: readonly SuiteRecord[], { pga }: Settings): number[] {
  const peak = pga ?? Math.max(...records.map(({ record }) => record.peak));
  return spaced(peak / CURVE_POINTS, peak, CURVE_POINTS);
}

export function slideOn(source: SuiteRecord, settings: Settings, kys: readonly number[]): Slid {
  const { ky, dAllow } = settings;
  const shaking = shakingOf(source, settings);
  const { scale } = shaking;
  const sweep = displacementSweep([ky, ...kys]).compute;
  return {
    source,
    scale,
    pga: scale * source.record.peak,
    pgv: scale * MOTION.PGV.compute(shaking),
    normal: sweep({ ...shaking, ky, polarity: "normal" }),
    inverse: sweep({ ...shaking, ky, polarity: "inverse" }),
    displacement: sweep({ ...shaking, ky }),
    kyRequired: NEWMARK.KYREQ.compute({ ...shaking, dAllow }),
    curve: kys.map((each) => sweep({ ...shaking, ky: each })),
  };
}

/** At least one record, slid. */
export interface Suite {
  readonly settings: Settings;
  readonly kys: readonly number[];
  readonly results: readonly Slid[];
}

export const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value) / values.length;

export function summarise({ results, settings }: Suite) {
  const sorted = results.map(({ displacement }) => displacement).sort((a, b) => a - b);
  const last = sorted.length - 1;
  return {
    mean: mean(sorted),
    median: (sorted[Math.floor(last / 2)] + sorted[Math.ceil(last / 2)]) / 2,
    greatest: sorted[last],
    exceeding: sorted.filter((displacement) => displacement > settings.dAllow).length,
    kyRequired: Math.max(...results.map(({ kyRequired }) => kyRequired)),
  };
}

export const SUMMARY = {
  mean: { symbol: "d_mean", label: "Mean displacement", dimension: "displacement" },
  median: { symbol: "d_50", label: "Median displacement", dimension: "displacement" },
  greatest: { symbol: "d_max", label: "Greatest displacement", dimension: "displacement" },
  exceeding: { symbol: "", label: "Records that exceed the allowable", dimension: "count" },
  kyRequired: { symbol: "k_y,req", label: "ky needed for every record", dimension: "acceleration" },
} as const;

/** Scaling by more than this, up or down, leaves a record's duration and frequencies out of keeping with its size. */
const LARGE_SCALE = 4;

export const cautionsOnceChosen = ({ cautions, vertical }: SuiteRecord): string[] =>
  vertical ? [...cautions, "It is a vertical component, and is applied here as a horizontal one."] : cautions;

/** What these records bring on, each caution with the numbers of the records that it concerns. */
export function suiteCautions({ results }: Suite): string[] {
  const concerned = new Map<string, number[]>();
  results.forEach(({ source, scale }, index) => {
    const texts = [
      ...cautionsOnceChosen(source),
      Math.max(scale, 1 / scale) > LARGE_SCALE &&
        `It is scaled by more than ${LARGE_SCALE} times, so its duration and frequencies may not suit its size.`,
    ];
    for (const text of texts) if (text) concerned.set(text, [...(concerned.get(text) ?? []), index + 1]);
  });
  return [...concerned].map(
    ([text, numbers]) => `${numbers.length > 1 ? "Each of records" : "Record"} ${numbers.join(", ")}: ${text}`,
  );
}
