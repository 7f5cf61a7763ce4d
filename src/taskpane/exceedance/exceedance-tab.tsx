import { Button, Link } from "@fluentui/react-components";
import { useRef, useState } from "react";
import { EXCEEDANCE } from "../../tasks";
import { usePane } from "../context";
import { Boundary } from "../controls/boundary";
import { Footer } from "../controls/footer";
import { Sized } from "../controls/sized";
import { MoreActions, useActions } from "../design/actions";
import { NoAnswer } from "../design/answer";
import { LazyChart } from "../figures/lazy-chart";
import { FieldGroup, Fields } from "../form/groups";
import { TitleBlock } from "../form/title-block";
import { useRecordsBeside } from "../records/beside-fits";
import { Calculation } from "../results/calculation";
import { LineRow, reasonFor } from "../results/line";
import { Warnings } from "../results/warnings";
import { firstProblem, useForm } from "../use-form";
import { Comparison, Sentence } from "./answers";
import { exceedanceFigure } from "./curves";
import { fitsShown, leadingFit, lineNamed } from "./fits";
import { PgvHelper } from "./pgv-helper";
import "./exceedance.css";

/** The chart's title and legend, in pixels. */
const ABOVE_PLOT = 56;

const [UNCERTAINTIES, WALL] = EXCEEDANCE.steps.flatMap((step) => step.groups ?? []);

/** The lookup, in both directions: one answer, and other fits beside it. */
export function ExceedanceTab() {
  const { busy } = usePane();
  const form = useForm(EXCEEDANCE);
  const { insert } = useActions(form);
  const fields = useRef<HTMLDivElement>(null);
  const { analysis, system } = form;
  const records = useRecordsBeside(analysis);
  const [withMedian, setWithMedian] = useState(false);
  const fits = analysis ? fitsShown(analysis, withMedian) : [];
  const rows = (...names: string[]) =>
    analysis && (
      <ul>
        {names
          .flatMap((name) => lineNamed(analysis, name) ?? [])
          .map((line) => (
            <LineRow key={line.name} line={line} system={system} reason={reasonFor(line, [])} />
          ))}
      </ul>
    );
  const goToProblem = () =>
    fields.current?.querySelector<HTMLElement>(`[data-field="${firstProblem(form).name}"] input`)?.focus();

  return (
    <>
      <h2 className="unseen">{EXCEEDANCE.title}</h2>
      <div className="stage exceedance">
        <Boundary retryOn={analysis}>
          <Sized className="curves">
            {({ width, height }) =>
              analysis ? (
                <LazyChart
                  figure={exceedanceFigure(analysis, fits, records.displacements)}
                  width={width}
                  height={height - ABOVE_PLOT}
                />
              ) : (
                <p className="hint no-chart">The chart is drawn once every entry can be used.</p>
              )
            }
          </Sized>
          <div className="answer" aria-live="polite" aria-atomic>
            {analysis ? <Sentence analysis={analysis} /> : <NoAnswer form={form} onGoToProblem={goToProblem} />}
          </div>
        </Boundary>
      </div>
      <div ref={fields} className="scroll">
        {analysis && <Warnings analysis={analysis} />}
        {records.note && (
          <p className="hint" data-records>
            {records.note}
          </p>
        )}
        <Fields form={form} names={["ky", "pga", "pgv"]} />
        <PgvHelper form={form} />
        <Fields form={form} names={["magnitude", "dAllow", "probability"]} />
        {analysis && <Comparison analysis={analysis} fits={fits} />}
        {analysis && leadingFit(analysis) === "Mean" && (
          <Link className="helper-link" aria-expanded={withMedian} onClick={() => setWithMedian(!withMedian)}>
            {withMedian ? "Hide" : "Show"} the more cautious median basis
          </Link>
        )}
        <FieldGroup form={form} group={WALL}>
          {rows("weightNeeded", ...(fits.lastIndexOf("Median") > 0 ? ["weightMedian"] : []))}
        </FieldGroup>
        <FieldGroup form={form} group={UNCERTAINTIES} />
        {rows("dRE", "dWL")}
        <TitleBlock />
        {analysis && <Calculation analysis={analysis} />}
      </div>
      <Footer>
        <Button className="grow" appearance="primary" disabledFocusable={busy} onClick={insert}>
          Insert live lookup table
        </Button>
        <MoreActions form={form} />
      </Footer>
    </>
  );
}
