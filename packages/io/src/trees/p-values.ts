// The heaviest tree over p-values holds the least significant genes. log10(threshold / p) is positive just for the
// significant ones, and says how many others are worth crossing to reach them.

import { quoteName } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import { headingKey, P_VALUE_HEADING, type TextFile } from "@conrbds/tables/internal";

/** So few that the solver adds scores exactly. */
const DECIMALS = 6;
/** Without a heading to say so, numbers from 0 to 1 are p-values if one is this small, and a hundredth of another. */
const TELLTALE = 1e-3;

function smallestPositive(values: Iterable<number>, start: number): number {
  let smallest = start;
  for (const value of values) if (value > 0 && value < smallest) smallest = value;
  return smallest;
}

export function warnOfPValues(file: TextFile, weights: ReadonlyMap<string, number>): void {
  const values = [...weights.values()];
  if (!values.every((value) => value >= 0 && value <= 1)) return;
  const heading = file.layout?.columns.find(({ role }) => role === "weight")?.heading ?? "";
  const smallest = smallestPositive(values, 1);
  const spansOrders = smallest <= TELLTALE && values.some((value) => value >= 100 * smallest);
  if (!spansOrders && !P_VALUE_HEADING.test(headingKey(heading))) return;
  file.warn(
    `The numbers${heading && ` in ${quoteName(heading)}`} seem to be p-values, so the least significant count most. Add --p-threshold 0.05 to score each as log10(0.05 / p).`,
  );
}

/** A score for each of the `names`. One without a p-value scores as the least significant can. */
export function scorePValues(
  file: TextFile,
  pValues: ReadonlyMap<string, number>,
  names: readonly string[],
  threshold: number,
): Map<string, number> {
  let zeros = 0;
  for (const [name, p] of pValues) {
    if (p < 0 || p > 1)
      throw file.error(
        `${quoteName(name)} has ${p}, which is no p-value. Drop --p-threshold, or choose the column with --weights-columns.`,
      );
    if (p === 0) zeros++;
  }
  const exponentOfZero = Math.log10(smallestPositive(pValues.values(), threshold)) - 1;
  const scoreOf = (p: number): number =>
    Number((Math.log10(threshold) - (p === 0 ? exponentOfZero : Math.log10(p))).toFixed(DECIMALS)) + 0;
  file.note(`scored as log10(${threshold} / p)`);
  if (pValues.size < names.length)
    file.note(`p = 1 for the ${counted(names.length - pValues.size, "vertex", "vertices")} without a row`);
  if (zeros > 0)
    file.warn(
      `For ${counted(zeros, "name")} p is 0, which has no logarithm. Each scores ${scoreOf(0)}, above all others.`,
    );
  return new Map(names.map((name) => [name, scoreOf(pValues.get(name) ?? 1)]));
}
