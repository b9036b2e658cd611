// One scale for every question, on which more is better: coverage within k or a budget, and with t alone, cost negated.
import { coveredWeight, leastReaching, type Problem, selectionCost } from "@conrbds/core";
import { isLimited } from "@conrbds/core/internal";

export interface Scale {
  /** No selection that answers the question scores less. */
  least: number;
  scoreOf(reds: readonly number[]): number;
  /** Turns a coverage or a cost into a score, and back. */
  convert(value: number): number;
}

export function scaleOf(problem: Problem): Scale {
  const { instance, t = 0 } = problem;
  if (isLimited(problem)) {
    const least = leastReaching(instance, t);
    return { least, scoreOf: (reds) => coveredWeight(instance, reds), convert: (covered) => covered };
  }
  const convert = (cost: number): number => 0 - cost;
  return { least: -Number.MAX_VALUE, scoreOf: (reds) => convert(selectionCost(instance, reds)), convert };
}
