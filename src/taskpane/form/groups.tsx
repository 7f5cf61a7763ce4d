import { Switch } from "@fluentui/react-components";
import { useState, type FocusEvent, type ReactNode } from "react";
import type { Signature } from "../../core/inputs/quantity";
import { isBlank } from "../../core/inputs/read-cell";
import { isOn } from "../../tasks/entries";
import type { Entries, Group } from "../../tasks/task";
import { Fold } from "../controls/fold";
import { exampleIn } from "../example";
import type { Form } from "../use-form";
import { Field } from "./field";

interface Props {
  form: Form;
  group: Group<Signature>;
  /** Follows the fields while they are shown. */
  children?: ReactNode;
}

export function Fields({ form, names }: { form: Form; names: readonly string[] }) {
  return names.map((name) => <Field key={name} form={form} name={name} />);
}

function SwitchedGroup({ form, group, children }: Props) {
  const { task, system, entries, parked } = form;
  const on = isOn(group, entries);
  // Emptying the last field turns the group off, but must not take the field from under the cursor.
  const [editing, setEditing] = useState(false);
  const own = (source: Entries) => Object.fromEntries(group.fields.map((name) => [name, source[name]]));

  /** Going over to the sheet, to select some cells, is not leaving. */
  function leave({ currentTarget, relatedTarget }: FocusEvent) {
    if (relatedTarget && !currentTarget.contains(relatedTarget)) setEditing(false);
  }

  function toggle(wanted: boolean) {
    setEditing(false);
    if (!wanted) form.enter(own({}), own(entries));
    else form.enter(own(isOn(group, parked) ? parked : exampleIn(system, task, group.starter ?? {})));
  }
  return (
    <div className="fold" role="group" aria-label={group.title}>
      <Switch
        className="group-switch"
        label={group.title}
        labelPosition="before"
        checked={on}
        onChange={(_, { checked }) => toggle(checked)}
      />
      {(on || editing) && (
        <div className="fold-body" onFocus={() => setEditing(true)} onBlur={leave}>
          <Fields form={form} names={group.fields} />
          {children}
        </div>
      )}
    </div>
  );
}

export function FieldGroup(props: Props) {
  const { form, group } = props;
  if (group.starter) return <SwitchedGroup {...props} />;
  // Neither a mistake nor a departure from the defaults may hide in a fold.
  const matters = (name: string) =>
    name in form.problems || !(isBlank(form.entries[name]) || form.entries[name] === form.task.inputs[name].default);
  return (
    <Fold title={group.title} reveal={group.fields.some(matters)}>
      <Fields form={form} names={group.fields} />
    </Fold>
  );
}
