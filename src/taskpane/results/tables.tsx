import { memo } from "react";
import type { UnitSystem } from "../../core/units";
import type { Terms } from "../../tasks/analyse";
import type { Results } from "../../tasks/task";
import type { Tabulation } from "../../tasks/working";
import { Sized } from "../controls/sized";
import { LazyChart } from "../figures/lazy-chart";
import { figureOf } from "../figures/figure";
import { Subscripted } from "../figures/symbol";
import { Cells } from "./cells";
import { columnsOf, reasonIn } from "./columns";

/** In pixels: room for a long word in a heading. */
const COLUMN_WIDTH = 68;

/** A wide table is cut into several, each with the first column, since the pane never scrolls sideways. */
function cut<T>([key, ...rest]: T[], width: number): T[][] {
  const parts = Math.max(1, Math.ceil(rest.length / Math.max(Math.floor(width / COLUMN_WIDTH) - 1, 1)));
  const each = Math.ceil(rest.length / parts);
  return Array.from({ length: parts }, (_, part) => [key, ...rest.slice(part * each, (part + 1) * each)]);
}

function Numbers(props: { table: Tabulation; rows: readonly Results[]; system: UnitSystem; width: number }) {
  const { table, rows, system, width } = props;
  const reason = reasonIn(rows);
  return (
    <>
      {cut(columnsOf(table, system), width).map((part, index) => (
        <table key={index} className="numbers" aria-label={table.title}>
          <thead>
            <tr>
              {part.map(({ name, heading, unit, className }) => (
                <th key={name} scope="col" className={className}>
                  <Subscripted text={heading} /> <span className="unit">{unit}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr key={index} className={table.totalled && index === rows.length - 1 ? "total" : undefined}>
                <Cells row={row} columns={part} />
              </tr>
            ))}
          </tbody>
        </table>
      ))}
      {reason && <p className="reason">{reason}</p>}
    </>
  );
}

export const TableView = memo(function TableView(props: { table: Tabulation; terms: Terms; system: UnitSystem }) {
  const { table, terms, system } = props;
  const { result, plots, title } = table;
  if (result instanceof Error || !plots?.length) {
    return (
      <section>
        {title && <h3>{title}</h3>}
        {result instanceof Error ? (
          <p className="reason">{result.message}</p>
        ) : (
          <Sized>{({ width }) => <Numbers table={table} rows={result} system={system} width={width} />}</Sized>
        )}
      </section>
    );
  }
  return plots.map((plot) => (
    <section key={plot.title} className="plot">
      <Sized>
        {({ width }) => <LazyChart figure={figureOf(terms, system, table, plot)} width={width} height={220} />}
      </Sized>
    </section>
  ));
});
