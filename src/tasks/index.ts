import { EXCEEDANCE } from "./designs/exceedance";
import { RIGID } from "./designs/rigid";
import { SLIDING } from "./designs/sliding";
import { WEIGHT } from "./designs/weight";
import { YIELDING } from "./designs/yielding";
import type { Task } from "./task";

/** The tasks of the Design tab, as it lists them. */
export const TASK_GROUPS: readonly { title: string; tasks: readonly Task[] }[] = [
  {
    title: "Thrust",
    tasks: [YIELDING, RIGID],
  },
  {
    title: "Displacement",
    tasks: [SLIDING, WEIGHT],
  },
];

export { EXCEEDANCE };

/** Every task that has a design sheet. */
export const TASKS: readonly Task[] = [...TASK_GROUPS.flatMap((group) => group.tasks), EXCEEDANCE];
