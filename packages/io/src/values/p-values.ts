// The heaviest tree over p-values holds the least significant genes. log10(threshold / p) is positive just for the
// significant ones, and says how many others are worth crossing to reach them.

import { quoteName } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import type { TextFile } from "../reading/reader";

/** So few that the solver adds scores exactly. */
const DECIMALS = 6;

/** A vertex without a p-value scores as the least significant can. */
export function scorePValues(
  file: TextFile,
  pValues: Float64Array,
  names: readonly string[],
  threshold: number,
): Float64Array {
  const stray = pValues.findIndex((p) => p < 0 || p > 1);
  if (stray >= 0)
    throw file.error(`${quoteName(names[stray])} has ${pValues[stray]}, which is no p-value.`, undefined, [
      { columns: "" },
      "to choose the column",
    ]);
  const exponentOfZero = Math.log10(pValues.reduce((least, p) => (p > 0 && p < least ? p : least), threshold)) - 1;
  const scoreOf = (p: number): number =>
    Number((Math.log10(threshold) - (p === 0 ? exponentOfZero : Math.log10(p))).toFixed(DECIMALS)) + 0;
  file.note(`scored as log10(${threshold} / p)`);
  const zeros = pValues.filter((p) => p === 0).length;
  if (zeros > 0)
    file.warn(
      `For ${counted(zeros, "name")} p is 0, which has no logarithm. Each scores ${scoreOf(0)}, above all others.`,
    );
  return pValues.map((p) => scoreOf(Number.isNaN(p) ? 1 : p));
}
