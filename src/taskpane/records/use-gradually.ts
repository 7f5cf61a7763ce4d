import { useEffect, useMemo, useState } from "react";
import type { SuiteRecord } from "../../tasks/records/suite";

/** The samples that are worked on between two chances for the page to answer the user: some tens of milliseconds. */
const SLICE = 250_000;

const samplesIn = (records: readonly SuiteRecord[]) =>
  records.reduce((sum, { record }) => sum + record.acceleration.length, 0);

/**
 * Does some work on each record: at once for a small suite, and in slices for a large one. There are `results` only
 * when they are whole and are those of the present arguments, which must keep their identity between renders.
 */
export function useGradually<T>(records: readonly SuiteRecord[], work: ((record: SuiteRecord) => T) | undefined) {
  const job = useMemo(
    () => ({ records, work, atOnce: work && samplesIn(records) <= SLICE ? records.map(work) : undefined }),
    [records, work],
  );
  const [progress, setProgress] = useState<{ job: object; done: readonly T[] }>();

  useEffect(() => {
    const { records, work, atOnce } = job;
    if (!work || atOnce) return;
    const done: T[] = [];
    let timer = setTimeout(function slice() {
      const first = done.length;
      while (done.length < records.length && samplesIn(records.slice(first, done.length)) < SLICE) {
        done.push(work(records[done.length]));
      }
      setProgress({ job, done: [...done] });
      if (done.length < records.length) timer = setTimeout(slice);
      // The first waits for a pause in the typing.
    }, 150);
    return () => clearTimeout(timer);
  }, [job]);

  const done = job.atOnce ?? (progress?.job === job ? progress.done : []);
  return { results: work && done.length === records.length ? done : undefined, fraction: done.length / records.length };
}
