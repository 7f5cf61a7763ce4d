import { NoSolutionError } from "../errors";
import { isFinite } from "../math";
import { checkInputs } from "./check";
import type { Checked, Given, Signature } from "./quantity";

/** A calculation with named inputs. Calling it checks them first. */
export interface Method<S extends Signature, Result> {
  /**
   * @throws InputError where an input is missing or outside what is physical.
   * @throws NoSolutionError where the inputs are valid and the method has no answer.
   */
  (inputs: Given<S>): Result;
  readonly signature: S;
  /** The calculation alone, for inputs that have been checked. A sweep reuses `inputs`, so it must not be kept. */
  readonly compute: (inputs: Checked<S>) => Result;
}

export function outOfScale(): NoSolutionError {
  return new NoSolutionError("The result is too large or too small to calculate. Check the inputs' sizes and units.");
}

function allFinite(result: unknown): boolean {
  if (typeof result === "number") return isFinite(result);
  if (typeof result !== "object" || result === null || result instanceof Error) return true;
  return (result instanceof Float64Array ? result : (Object.values(result) as unknown[])).every(allFinite);
}

export function method<S extends Signature, Result>(
  signature: S,
  compute: (inputs: Checked<S>) => Result,
): Method<S, Result> {
  const checked = (given: Given<S>): Result => {
    const result = compute(checkInputs(signature, given));
    if (!allFinite(result)) throw outOfScale();
    return result;
  };
  return Object.assign(checked, { signature, compute });
}
