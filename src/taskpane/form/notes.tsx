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

/** Advice that names a formula or one of its arguments, and the same for someone who has only the form. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/Set unit to .*$/, "Check its unit."],
  [/use WEDGE\.P[AP]E( or WEDGE\.PPE)?/, "use a trial wedge on the real ground profile"],
  [/Use WL\.MEAN or NEWMARK\.DISP.*$/, "Use the Whitman-Liao displacement, or slide the wall on recorded motions."],
  [/Use SZ\.PROFILE, or a lower/, "Read the pressure profile, or use a lower"],
  [/Use LOGSPIRAL\.KP/, "Use the log spiral"],
  [/Whether WL\.MEAN is/, "Whether the Whitman-Liao equation gives"],
];

export const inFormTerms = (message: string): string =>
  REWORDINGS.reduce((text, [advice, reworded]) => text.replace(advice, reworded), message);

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
