// The chosen records on the Exceedance chart, for the wall of that tab.

import { useMemo } from "react";
import { MOTION, NEWMARK } from "../../core";
import type { Analysis } from "../../tasks/analyse";
import { formatResult } from "../../tasks/format";
import { mean, shakingOf, type SuiteRecord } from "../../tasks/records/suite";
import { useGradually } from "./use-gradually";
import { useChosen } from "./use-suite";

/** The displacement on each chosen record at the ky of `analysis`, and a sentence that says what they are. */
export function useRecordsBeside(analysis: Analysis | undefined): { displacements: number[]; note?: string } {
  const { records, settings, form } = useChosen();
  const ky = analysis?.checked.ky as number | undefined;
  const work = useMemo(() => {
    if (!settings || !ky) return undefined;
    return (source: SuiteRecord) => {
      const shaking = shakingOf(source, settings);
      const [pga, pgv] = [source.record.peak, MOTION.PGV.compute(shaking)].map((peak) => peak * shaking.scale);
      return { pga, pgv, displacement: NEWMARK.DISP.compute({ ...shaking, ky }) };
    };
  }, [settings, ky]);
  const { results } = useGradually(records, work);

  if (records.length === 0 || !analysis) return { displacements: [] };
  if (!results) {
    const reason = work ? "are being calculated" : ky ? "wait for a correction on the Design tab" : "need a ky above 0";
    return { displacements: [], note: `The chosen records ${reason}.` };
  }
  const displacements = results.map(({ displacement }) => displacement);
  const pga = formatResult(mean(results.map(({ pga }) => pga)), "acceleration", form.system);
  const pgv = formatResult(mean(results.map(({ pgv }) => pgv)), "velocity", form.system);
  const still = displacements.filter((displacement) => displacement === 0).length;
  const note = [
    `The dots are the records chosen on the Design tab (${records.length}), slid at this ky and ranked.`,
    `Their mean pga is ${pga} and their mean pgv ${pgv}. They have no model error, which the curves include.`,
    still > 0 && `No dot stands for those on which the wall does not slide (${still}).`,
  ];
  return { displacements, note: note.filter(Boolean).join(" ") };
}
