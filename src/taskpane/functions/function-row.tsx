import { Button } from "@fluentui/react-components";
import { formatNumber } from "../../tasks/format";
import { usePane } from "../context";
import { Fold } from "../controls/fold";
import { signatureOf, type Entry } from "./catalog";

function Names({ title, names }: { title: string; names?: Entry["parameters"] }) {
  if (!names?.length) return null;
  return (
    <>
      <h3>{title}</h3>
      <dl>
        {names.map(({ name, description, optional }) => (
          <div key={name}>
            <dt>{optional ? `[${name}]` : name}</dt> <dd>{description}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

function outcome({ exampleResult: rows }: Entry): string {
  const [[first]] = rows;
  if (rows.length > 1 || rows[0].length > 1) return `Spills into ${rows.length} × ${rows[0].length} cells.`;
  return `Gives ${typeof first === "number" ? formatNumber(first, 4) : String(first)}.`;
}

export function FunctionRow({ entry }: { entry: Entry }) {
  const { workbook, run } = usePane();
  const insert = () =>
    run(async () => `The example of ${entry.id} is in ${await workbook.insertFormula(entry.example)}.`);
  return (
    <li className="function" data-function={entry.id}>
      <div className="function-head">
        <code>
          <b>{entry.id}</b>
          {signatureOf(entry).slice(entry.id.length)}
        </code>
        <Button size="small" aria-label={`Insert an example of ${entry.id}`} title={entry.example} onClick={insert}>
          Insert
        </Button>
      </div>
      <Fold title={entry.description}>
        {entry.remarks && <p>{entry.remarks}</p>}
        <h3>Example</h3>
        <code className="example">{entry.example}</code>
        <p>{outcome(entry)}</p>
        <Names title="Arguments" names={entry.parameters} />
        <Names title="Inputs" names={entry.inputs} />
        <Names title="Results" names={entry.results} />
      </Fold>
    </li>
  );
}
