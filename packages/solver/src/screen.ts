// Questions that linear time settles are settled here, for every method alike and with the reason in words.
import { leastReaching, type Problem, type Steps } from "@conrbds/core";
import { costingOf, isLimited } from "@conrbds/core/internal";
import type { Answer } from "./answer";
import { findCoverageObstacle } from "./coverage-obstacles";
import { greedySelection } from "./methods/paper/greedy";
import { findRequiredObstacle } from "./required-obstacles";

/** What is known before any work. */
export function startingAnswer(problem: Problem): Answer {
  return { selection: null, bound: isLimited(problem) ? Infinity : 0, finished: false };
}

function refusal(problem: Problem, reason: string, mostCovered = -Infinity): Answer {
  return { selection: null, bound: isLimited(problem) ? mostCovered : Infinity, finished: true, obstacle: reason };
}

function buysNothing(problem: Problem): boolean {
  if (problem.budget === undefined) return false;
  const { values = [1], atMost } = costingOf(problem);
  const most = atMost(problem.budget);
  return values.every((steps) => steps > most);
}

/** For a problem that `screen` left open: where every red is free, any selection that reaches t is the cheapest. */
export function takeFreeReds(problem: Problem): Answer | undefined {
  const isFree = !isLimited(problem) && problem.instance.costs?.every((cost) => cost === 0);
  const selection = isFree && greedySelection(problem);
  return selection ? { selection, bound: 0, finished: true } : undefined;
}

/** The answer, or `undefined` when it takes a method. */
export function* screen(problem: Problem): Steps<Answer | undefined> {
  const { instance, k, budget, t, required } = problem;
  const excluded = new Uint8Array(instance.reds.length);
  for (const red of problem.forbidden) excluded[red] = 1;
  const apart = yield* findRequiredObstacle(problem, excluded);
  if (apart) return refusal(problem, apart);
  if (t !== undefined && leastReaching(instance, t) > 0) {
    if (k === 0) return refusal(problem, "With k = 0 nothing is selected, so nothing is covered.", 0);
    const short = yield* findCoverageObstacle(problem, t, excluded);
    if (short) return refusal(problem, short.reason, short.mostCovered);
    if (!buysNothing(problem)) return undefined;
    return refusal(problem, `Every red costs more than the budget of ${budget}, so nothing is covered.`, 0);
  }
  if (k === 0 || instance.reds.length === 0 || buysNothing(problem)) return { selection: [], bound: 0, finished: true };
  if (t === 0 && required.length === 0) return { ...startingAnswer(problem), selection: [], finished: true };
  return undefined;
}
