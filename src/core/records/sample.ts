import { exp, log, max, min, PI, sin, sqrt } from "../math";
import type { GroundMotion } from "./channel";

const PGA = 0.4;
const WAVES = 160;
const [LOWEST, HIGHEST] = [0.25, 15]; // Hz

/** Kanai-Tajimi amplitude on firm ground, with the long periods filtered out as they are in a processed record. */
function amplitude(frequency: number): number {
  const ground = (frequency / 2.2) ** 2;
  const damping = 4 * 0.6 ** 2 * ground;
  const longPeriod = (frequency / 0.5) ** 4;
  return sqrt(((1 + damping) / ((1 - ground) ** 2 + damping)) * (longPeriod / (1 + longPeriod)) * frequency);
}

/** A rise, a spell of strong shaking and a decay to nothing, over a time from 0 to 1. */
function envelope(time: number): number {
  return min((time / 0.15) ** 2, 1, exp(-7 * (time - 0.4))) * min((1 - time) / 0.1, 1);
}

/**
 * A made-up accelerogram, the same each time: waves of scattered phase under an envelope. It is no real earthquake.
 * It is built as a velocity and differenced, so that the ground ends at rest.
 */
export function syntheticRecord(duration = 25, dt = 0.01): GroundMotion {
  let seed = 1965;
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  const waves = Array.from({ length: WAVES }, (_, i) => {
    const frequency = LOWEST * exp((log(HIGHEST / LOWEST) * (i + random())) / WAVES);
    return { omega: 2 * PI * frequency, phase: 2 * PI * random(), size: amplitude(frequency) / frequency };
  });
  const steps = Math.round(duration / dt);
  const velocity = Array.from(
    { length: steps + 1 },
    (_, i) =>
      envelope(i / steps) * waves.reduce((sum, { omega, phase, size }) => sum + size * sin(omega * i * dt + phase), 0),
  );
  const raw = velocity.map((_, i) => (i === 0 || i === steps ? 0 : velocity[i + 1] - velocity[i - 1]));
  const peak = raw.reduce((highest, value) => max(highest, value, -value), 0);
  return {
    name: "Synthetic sample (not a real earthquake)",
    dt,
    acceleration: raw.map((value) => Math.round((1e6 * PGA * value) / peak) / 1e6 + 0),
    format: "Generated",
    vertical: false,
    cautions: ["This record is synthetic. It is for trying the method, not for design."],
  };
}
