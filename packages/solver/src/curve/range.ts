import { checkCount, checkNonNegative, InputError, quoteName } from "@conrbds/core";

export interface Range {
  over?: "k" | "budget";
  from?: number;
  to: number;
  step?: number;
}

const MOST_POINTS = 10_000;
const USUAL_BUDGET_STEPS = 10;

function countPoints(span: number, step: number): number {
  const count = Math.floor(span / step) + 1;
  if (count <= MOST_POINTS) return count;
  throw new InputError(`The curve would have ${count} points, more than ${MOST_POINTS}. Give a larger step.`);
}

function sizesOf({ from = 1, to, step = 1 }: Range): number[] {
  checkCount("The first k", from);
  checkCount("The last k", to, from);
  checkCount("The step", step, 1);
  return Array.from({ length: countPoints(to - from, step) }, (_, i) => from + i * step);
}

function budgetsOf(range: Range): number[] {
  const { to } = range;
  checkNonNegative("The last budget", to);
  if (range.from !== undefined) checkNonNegative("The first budget", range.from);
  if (range.step !== undefined && !(Number.isFinite(range.step) && range.step > 0)) {
    throw new InputError(`The step is ${String(range.step)}. Give a number above 0.`);
  }
  // In floating point, three steps of 0.1 are a little more than 0.3.
  const tidy = (budget: number): number => (Number.isSafeInteger(budget) ? budget : Number(budget.toPrecision(15)));
  const { step = (to - (range.from ?? 0)) / USUAL_BUDGET_STEPS, from = Math.min(tidy(step), to) } = range;
  if (from > to) throw new InputError(`The first budget, ${from}, is above the last, ${to}. Give a rising range.`);
  if (from === to || step === 0) return [to];
  const noise = Math.min(1e-14 * to, step / 4);
  return Array.from({ length: countPoints(to - from + noise, step) }, (_, i) => {
    const budget = from + i * step;
    return i === 0 ? from : to - budget <= noise ? to : tidy(budget);
  });
}

/** The sizes or the budgets of a curve, ascending. */
export function valuesOf(range: Range): number[] {
  const { over = "k" } = range;
  if (over === "k") return sizesOf(range);
  if (over === "budget") return budgetsOf(range);
  throw new InputError(`A curve cannot run over ${quoteName(String(over))}. Choose k or budget.`);
}
