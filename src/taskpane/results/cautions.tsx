import type { Analysis } from "../../tasks/analyse";
import { Message } from "../controls/message";

/** Those that these entries bring on stand out from those that go with the method. */
export function Cautions({ analysis, standing }: { analysis: Analysis; standing?: boolean }) {
  const cautions = analysis.cautions.filter(({ applies, when }) => applies && !when === Boolean(standing));
  return cautions.map(({ text }) => (
    <div key={text} data-caution>
      <Message tone={standing ? "info" : "warning"}>{text}</Message>
    </div>
  ));
}
