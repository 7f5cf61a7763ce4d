import { method } from "../inputs/method";

/** Degrees, from NAVFAC DM 7.2 as reprinted by FHWA and Caltrans. */
const ANGLES: readonly [material: string, soil: string, low: number, high: number][] = [
  ["Mass concrete", "Sound rock", 35, 35],
  ["Mass concrete", "Gravel or coarse sand", 29, 31],
  ["Mass concrete", "Fine to medium sand, or silty gravel", 24, 29],
  ["Mass concrete", "Fine or silty sand", 19, 24],
  ["Mass concrete", "Sandy or non-plastic silt", 17, 19],
  ["Mass concrete", "Very stiff clay", 22, 26],
  ["Mass concrete", "Medium to stiff clay", 17, 19],
  ["Formed concrete", "Gravel or graded rock fill", 22, 26],
  ["Formed concrete", "Clean sand or single-size rock fill", 17, 22],
  ["Formed concrete", "Silty sand or gravel", 17, 17],
  ["Formed concrete", "Silt", 14, 14],
  ["Steel sheet piles", "Gravel or graded rock fill", 22, 22],
  ["Steel sheet piles", "Clean sand or single-size rock fill", 17, 17],
  ["Steel sheet piles", "Silty sand or gravel", 14, 14],
  ["Steel sheet piles", "Silt", 11, 11],
];

export const NAVFAC = {
  DELTA: method({}, () => ANGLES.map(([material, soil, low, high]) => ({ material, soil, low, high }))),
};
