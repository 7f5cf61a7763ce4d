import { useMemo } from "react";
import { curveYields, slideOn, type Settings, type Suite, type SuiteRecord } from "../../tasks/records/suite";
import { RECORDED } from "../../tasks/records/task";
import { usePane } from "../context";
import { useForm } from "../use-form";
import { chosenRecords } from "./files";
import { useGradually } from "./use-gradually";

/** The chosen records, and the task's inputs while they are all sound. */
export function useChosen() {
  const { recordFiles } = usePane().state;
  const form = useForm(RECORDED);
  const records = useMemo(() => chosenRecords(recordFiles), [recordFiles]);
  // The form is calculated afresh as the title block is typed, which must not slide the whole suite again.
  const key = JSON.stringify(form.analysis?.checked);
  const settings = useMemo(() => (key ? (JSON.parse(key) as Settings) : undefined), [key]);
  return { form, records, settings };
}

/** The chosen records, slid. While that is under way there is no `suite`, and `fraction` says how far it has come. */
export function useSuite() {
  const { form, records, settings } = useChosen();
  const plan = useMemo(() => {
    if (!settings || records.length === 0) return undefined;
    const kys = curveYields(records, settings);
    return { settings, kys, work: (record: SuiteRecord) => slideOn(record, settings, kys) };
  }, [records, settings]);
  const { results, fraction } = useGradually(records, plan?.work);
  const suite = useMemo<Suite | undefined>(
    () => plan && results && { settings: plan.settings, kys: plan.kys, results },
    [plan, results],
  );
  return { form, records, settings, suite, fraction };
}
