import { scaleLinear } from "d3-scale";
import type { Dataset } from "./dataset";

export type Axis = "k" | "budget";

export interface Range {
  from: number;
  to: number;
  step: number;
  /** Nothing more could be bought beyond it. */
  isWhole: boolean;
}

const LEAST_SIZES = 8;
const MOST_SIZES = 30;
const BUDGETS = 10;

/** Round values that reach well beyond `focus`. */
export function rangeAround(axis: Axis, focus: number, stretch: number, { statistics }: Dataset): Range {
  const { reds, costs } = statistics;
  if (axis === "k") {
    const to = Math.min(reds, stretch * Math.max(LEAST_SIZES, focus + 2));
    const step = Math.max(1, Math.ceil(to / MOST_SIZES));
    return { from: step, to, step, isWhole: to === reds };
  }
  const total = costs?.total ?? reds;
  const reach = Math.min(total, stretch * (2 * focus || total / 4)) || 1;
  const ticks = scaleLinear([0, reach], [0, 1]).nice(BUDGETS).ticks(BUDGETS);
  const [step, to] = [ticks[1], ticks[ticks.length - 1]];
  return { from: step, to, step, isWhole: to >= total };
}
