import { ErrorCircle12Filled } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import type { UnitSystem } from "../../core/units";

/** What the control for any kind of quantity takes. */
export interface ControlProps<Q> {
  name: string;
  quantity: Q;
  system: UnitSystem;
  entry: unknown;
  problem?: string;
  onChange(entry: unknown): void;
}

/** A formula has a `unit` argument to change. The form has its own units instead. */
export const inFormTerms = (message: string): string => message.replace(/Set unit to .*$/, "Check its unit.");

/** What stands under a control, and describes it to a screen reader. */
export function Notes({ id, problem, hint }: { id: string; problem?: string; hint?: ReactNode }) {
  return (
    <div id={id}>
      <div aria-live="polite">
        {problem && (
          <p className="problem">
            <ErrorCircle12Filled />
            <span>{inFormTerms(problem)}</span>
          </p>
        )}
      </div>
      {hint && <p className="hint">{hint}</p>}
    </div>
  );
}
