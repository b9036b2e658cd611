import { type Budget, coveredWeight, type Problem, type Progress, type Result, selectionCost } from "@conrbds/core";
import type { MethodContext } from "./answer";
import { finiteOrNull, tighten } from "./bound";

const SECONDS_BETWEEN_REPORTS = 0.1;
/** A report reads every blue, so on huge instances reports thin out to take a twentieth of the time at most. */
const WAIT_PER_SECOND_SPENT = 20;

/** Calls `listener` with `state()` up to ten times a second. */
export function pace<State>(budget: Budget, listener?: (state: State) => void): (state: () => State) => void {
  let due = 0;
  return (state) => {
    const { seconds } = budget;
    if (!listener || seconds < due) return;
    const now = state();
    due = seconds + Math.max(SECONDS_BETWEEN_REPORTS, WAIT_PER_SECOND_SPENT * (budget.seconds - seconds));
    listener(now);
  };
}

export function progressReporter(
  problem: Problem,
  budget: Budget,
  onProgress?: (progress: Progress) => void,
): MethodContext["report"] {
  const { instance } = problem;
  const report = pace(budget, onProgress);
  return (soFar) =>
    report(() => {
      const { selection, bound } = soFar();
      const best = selection && {
        selected: selection.map((red) => instance.reds[red]),
        size: selection.length,
        cost: selectionCost(instance, selection),
        covered: coveredWeight(instance, selection),
      };
      return { seconds: budget.seconds, best, bound: finiteOrNull(tighten(problem, bound)), work: budget.work };
    });
}

export function finalProgress(result: Result, { work }: Budget): Progress {
  const { gap, selected, size, cost, covered, bound, seconds } = result;
  return { seconds, best: gap === null ? null : { selected: [...selected], size, cost, covered }, bound, work };
}
