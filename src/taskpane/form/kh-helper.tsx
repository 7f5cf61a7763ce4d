import { useState } from "react";
import { messageOf } from "../../core/errors";
import { AASHTO, EC8 } from "../../core";
import { checkValue } from "../../core/inputs/check";
import { Q } from "../../core/inputs/quantities";
import { isBlank, readCell } from "../../core/inputs/read-cell";
import { SYSTEM_LENGTH } from "../../core/units";
import type { Form } from "../use-form";
import { Choice, Helper } from "./helper";
import { NumberField } from "./number-field";

const FRACTIONS = [
  ["A third of it", 1 / 3],
  ["Half of it", 1 / 2],
  ["Two thirds of it", 2 / 3],
  ["All of it: a wall that cannot move", 1],
] as const;

const EUROCODE = [
  ["r = 2: a gravity wall, free to move most", 2],
  ["r = 1.5: a gravity wall, free to move less", 1.5],
  ["r = 1: any other wall", 1],
] as const;

/** 50 mm, or 2 in. */
const FIRST_LIMIT = { SI: 0.05, US: 0.1667 };

function tried(calculate: () => number): { value?: number; problem?: string } {
  try {
    return { value: calculate() };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

const read = (name: "pga" | "dAllow", entry: unknown) =>
  checkValue(name, Q[name], readCell(name, Q[name], entry)) as number;

/** Rounded up, since a smaller kh is less safe. */
const practical = (kh: number) => Math.ceil(kh * 1000 - 1e-9) / 1000;

export function KhHelper({ form: { entries, system }, onPick }: { form: Form; onPick(kh: number): void }) {
  const [typedPeak, setPeak] = useState<unknown>();
  const [typedLimits, setLimits] = useState<Record<string, unknown>>({});
  const peak = typedPeak ?? entries.pga;
  const limit = typedLimits[system] ?? (isBlank(entries.dAllow) ? FIRST_LIMIT[system] : entries.dAllow);
  const { value: pga, problem } = isBlank(peak) ? {} : tried(() => read("pga", peak));

  function choices(pga: number, pick: (kh: number) => void) {
    const choice = (label: string, kh: number) => (
      <Choice key={label} label={label} value={String(practical(kh))} onClick={() => pick(practical(kh))} />
    );
    const aashto = tried(() => AASHTO.KH({ pga, dAllow: read("dAllow", limit), unit: SYSTEM_LENGTH[system] }));
    return (
      <>
        <p className="helper-title">By a fraction</p>
        {FRACTIONS.map(([label, fraction]) => choice(label, fraction * pga))}
        <p className="helper-title">By Eurocode 8, with the peak as αS</p>
        {EUROCODE.map(([label, r]) => choice(label, EC8.KH({ pga, r })))}
        <p className="helper-title">By AASHTO</p>
        <NumberField
          name="dAllow"
          quantity={Q.dAllow}
          system={system}
          entry={limit}
          problem={aashto.problem}
          onChange={(entry) => setLimits({ ...typedLimits, [system]: entry })}
        />
        {aashto.value !== undefined && choice("A wall free to slide that far", aashto.value)}
      </>
    );
  }

  return (
    <Helper title="Choose from the peak acceleration" onPick={onPick}>
      {(pick) => (
        <>
          <NumberField name="pga" quantity={Q.pga} system={system} entry={peak} problem={problem} onChange={setPeak} />
          {pga === undefined ? <p className="hint">Enter it to see the choices.</p> : choices(pga, pick)}
        </>
      )}
    </Helper>
  );
}
