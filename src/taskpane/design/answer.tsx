import { Button, Link } from "@fluentui/react-components";
import { ArrowRight16Regular } from "@fluentui/react-icons";
import type { Analysis } from "../../tasks/analyse";
import { usePane } from "../context";
import { inFormTerms } from "../form/notes";
import { Name, Value } from "../results/line";
import { firstProblem, type Form } from "../use-form";
import { followRemedy } from "./carry";

/** The verdict, where there is one, and the foremost of the other answers. */
export function leadingLines({ headline }: Analysis) {
  return {
    verdict: headline.find(({ name }) => name === "verdict"),
    lead: headline.find(({ name }) => name !== "verdict"),
  };
}

/** Stands where the answer would be. */
export function NoAnswer({ form, onGoToProblem }: { form: Form; onGoToProblem(): void }) {
  const { name } = firstProblem(form);
  const others = Object.keys(form.problems).length - 1;
  if (!name) return <p className="problem">{inFormTerms(form.problems[""])}</p>;
  return (
    <p className="waiting">
      No result yet. Check{" "}
      <Link inline onClick={onGoToProblem}>
        {form.task.inputs[name].label}
      </Link>
      {others > 0 && ` and ${others} more`}.
    </p>
  );
}

function Lead({ analysis }: { analysis: Analysis }) {
  const { update } = usePane();
  const { verdict, lead } = leadingLines(analysis);
  const { remedy, design } = analysis;
  const failure = [lead?.result, verdict?.result].find((result) => result instanceof Error);
  return (
    <>
      <div className="lead">
        {verdict && <Value line={verdict} system={design.system} />}
        {lead && <Name measure={lead} />}
        {lead && <Value line={lead} system={design.system} />}
      </div>
      {failure && <p className="reason">{inFormTerms(failure.message)}</p>}
      {remedy && (
        <div className="tools">
          <Button
            size="small"
            icon={<ArrowRight16Regular />}
            onClick={() =>
              update((now) => followRemedy(now, analysis), `Carried the entries over from “${design.task.title}”.`)
            }
          >
            {remedy.label}
          </Button>
        </div>
      )}
    </>
  );
}

/** The leading answer, which stays in view and follows each keystroke. */
export function Answer(props: { form: Form; onGoToProblem(): void }) {
  const { analysis } = props.form;
  return (
    <div className="answer" aria-live="polite" aria-atomic>
      {analysis ? <Lead analysis={analysis} /> : <NoAnswer {...props} />}
    </div>
  );
}
