import { Input } from "@fluentui/react-components";
import { HEADING_LABELS, type Heading } from "../../tasks/task";
import { usePane } from "../context";
import { Fold } from "../controls/fold";

export function TitleBlock() {
  const { state, update } = usePane();
  return (
    <Fold title="Title block, for the sheet and the report">
      {(Object.keys(HEADING_LABELS) as (keyof Heading)[]).map((key) => (
        <label key={key} className="field entry">
          <span>{HEADING_LABELS[key]}</span>
          <Input
            className="control wide"
            value={state.heading[key]}
            maxLength={200}
            onChange={(_, { value }) => update((now) => ({ ...now, heading: { ...now.heading, [key]: value } }))}
          />
        </label>
      ))}
    </Fold>
  );
}
