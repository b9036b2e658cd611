import { coveredWeight, type Problem, type Progress, type Result, selectionCost, type WorkMeter } from "@conrbds/core";
import type { MethodContext } from "./answer";
import { finiteOrNull, tighten } from "./bound";

const SECONDS_BETWEEN_REPORTS = 0.1;
/** A report reads every blue, so on huge instances reports thin out to take a twentieth of the time at most. */
const WAIT_PER_SECOND_SPENT = 20;

/** Calls `listener` with `state()` up to ten times a second. */
export function pace<State>(meter: WorkMeter, listener?: (state: State) => void): (state: () => State) => void {
  let due = 0;
  return (state) => {
    const { seconds } = meter;
    if (!listener || seconds < due) return;
    const now = state();
    due = seconds + Math.max(SECONDS_BETWEEN_REPORTS, WAIT_PER_SECOND_SPENT * (meter.seconds - seconds));
    listener(now);
  };
}

export function progressReporter(
  problem: Problem,
  meter: WorkMeter,
  onProgress?: (progress: Progress) => void,
): MethodContext["report"] {
  const { instance } = problem;
  const report = pace(meter, onProgress);
  return (soFar) =>
    report(() => {
      const { selection, bound } = soFar();
      const best = selection && {
        selected: selection.map((red) => instance.reds[red]),
        size: selection.length,
        cost: selectionCost(instance, selection),
        covered: coveredWeight(instance, selection),
      };
      return { seconds: meter.seconds, best, bound: finiteOrNull(tighten(problem, bound)), work: meter.work };
    });
}

export function finalProgress(result: Result, { work }: WorkMeter): Progress {
  const { gap, selected, size, cost, covered, bound, seconds } = result;
  return { seconds, best: gap === null ? null : { selected: [...selected], size, cost, covered }, bound, work };
}
