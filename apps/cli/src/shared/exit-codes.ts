import type { Status } from "@conrbds/core";

export const EXIT_BAD_INPUT = 2;
/** A fault in conrbds itself. */
export const EXIT_BUG = 70;
export const EXIT_INTERRUPTED = 130;

const byStatus: Record<Status, number> = {
  optimal: 0,
  feasible: 0,
  approximate: 0,
  infeasible: 1,
  "probably-infeasible": 1,
  unknown: 3,
};

export function exitCodeOf(status: Status): number {
  return byStatus[status];
}
