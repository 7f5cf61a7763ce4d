import { Button } from "@fluentui/react-components";
import { Wand16Regular } from "@fluentui/react-icons";
import { usePane } from "../context";
import { withEntries } from "../state";
import type { Form } from "../use-form";
import { findSize } from "./size";

export function SizeButton({ form }: { form: Form }) {
  const { run, update } = usePane();
  const { task } = form;
  const { size } = task;
  if (!size) return null;
  const resize = () =>
    run(() => {
      const { value, text } = findSize(form, size);
      update((now) => withEntries(now, task, { [size.input]: value }), text);
      return undefined;
    });
  return (
    <div className="tools">
      <Button size="small" icon={<Wand16Regular />} onClick={resize}>
        Size it for me
      </Button>
    </div>
  );
}
