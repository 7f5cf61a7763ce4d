import { Input } from "@fluentui/react-components";
import { useId } from "react";
import type { NumberQuantity } from "../../core/inputs/quantity";
import { readCell } from "../../core/inputs/read-cell";
import { convert, unitLabel, type UnitSystem } from "../../core/units";
import { formatInput, readingUnit, withUnit } from "../../tasks/format";
import { Name } from "../results/line";
import { Notes, type ControlProps } from "./notes";

/** An entry as its box shows it: as it was typed, or a number without binary noise. */
export const entryText = (entry: unknown): string =>
  typeof entry === "number" ? String(Number(entry.toPrecision(12))) : String(entry ?? "");

/** The number that an entry says, if it says one. */
function numberIn(quantity: NumberQuantity, entry: unknown): number | undefined {
  try {
    const value = readCell("", quantity, entry);
    return typeof value === "number" && Number.isFinite(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function UsualRange({ quantity, system, value }: { quantity: NumberQuantity; system: UnitSystem; value?: number }) {
  const { usual, dimension } = quantity;
  if (!usual) return null;
  const [low, high] = usual.map((end) => Number(convert(end, dimension, "SI", system).toPrecision(3)));
  const range = `${formatInput(low, "number", system)} to ${formatInput(high, dimension, system)}`;
  // Far outside is more often a slip of the unit than a choice.
  const far = value !== undefined && value !== 0 && (value > 3 * high || (value > 0 && value < low / 3));
  return far ? <span className="unusual">Far from the usual {range}. </span> : <>Usually {range}. </>;
}

export function NumberField({ quantity, system, entry, problem, onChange }: ControlProps<NumberQuantity>) {
  const id = useId();
  const { dimension, meaning, optional } = quantity;
  const unit = unitLabel(dimension, system);
  const value = problem ? undefined : numberIn(quantity, entry);
  const reading = readingUnit(dimension, system);
  const echo = dimension === "displacement" && value !== undefined && value * reading.factor;
  const initial = quantity.default === undefined ? undefined : entryText(quantity.default);
  return (
    <>
      <div className="entry">
        <label htmlFor={id}>
          <Name measure={quantity} />
          {unit && <span className="unseen">, in {unit}</span>}
        </label>
        <Input
          id={id}
          className="control number"
          value={entryText(entry)}
          placeholder={initial ?? (optional ? "optional" : undefined)}
          contentAfter={unit ? { children: unit, "aria-hidden": true } : undefined}
          autoComplete="off"
          spellCheck={false}
          aria-invalid={problem !== undefined}
          aria-describedby={`${id}-notes`}
          onChange={(_, data) => onChange(data.value)}
        />
      </div>
      <Notes
        id={`${id}-notes`}
        problem={problem}
        hint={
          <>
            {echo !== false && (
              <span className="echo">= {withUnit(formatInput(echo, "number", system, 4), reading.label)} </span>
            )}
            <UsualRange quantity={quantity} system={system} value={value} />
            {meaning} {initial && initial !== "0" && `Default ${initial}.`}
          </>
        }
      />
    </>
  );
}
