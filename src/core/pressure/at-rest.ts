import { method } from "../inputs/method";
import { Q } from "../inputs/quantities";
import { pick } from "../inputs/quantity";
import { sind } from "../math";

/** Jaky's coefficient of earth pressure at rest, raised for overconsolidation. */
export function atRestCoefficient({ phi, ocr }: { phi: number; ocr: number }): number {
  return (1 - sind(phi)) * ocr ** sind(phi);
}

export const JAKY = { K0: method(pick(Q, "phi", "ocr"), atRestCoefficient) };
