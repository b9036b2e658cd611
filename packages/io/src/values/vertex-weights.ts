// The weights or prizes of a tree's vertices.
//
// The heaviest tree over p-values holds the least significant genes. log10(threshold / p) is positive just for the
// significant ones, and says how many others are worth crossing to reach them.

import { quoteName } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import type { JoinRules } from "../join/join";
import type { NameSet } from "../join/name-set";
import type { TextFile } from "../reading/reader";
import { warnOfOddValues } from "./odd-values";
import { collect, type Values } from "./values";

/** So few that the solver adds scores exactly. */
const DECIMALS = 6;

/** A vertex without a p-value scores as the least significant can. */
function scorePValues(file: TextFile, pValues: Float64Array, { names }: NameSet, threshold: number): Float64Array {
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

/** A name that only the weights have is a vertex without edges, as it would be in a cover. */
export const WEIGHT_RULES: JoinRules = {
  absent: "add",
  addedAs: "kept without neighbours",
  mayChoose: true,
  leads: true,
};

/** `cheapestEdge` is as for `warnOfOddValues`. */
export function weighVertices(values: Values, vertices: NameSet, cheapestEdge?: number): Map<string, number> {
  const { file, what, lines, places = [] } = values;
  let weights = collect(values, vertices, { isSigned: true });
  for (const [row, place] of places.entries())
    if (Number.isNaN(weights[place])) file.leaveOut(`without a ${what}`, lines[row]);
  warnOfOddValues(values, weights, cheapestEdge);
  const [threshold, lacking] = [file.use("pThreshold"), weights.filter(Number.isNaN).length];
  if (lacking > 0)
    file.note(`${what === "p-value" ? "p = 1" : 0} for the ${counted(lacking, "vertex", "vertices")} without a row`);
  if (typeof threshold === "number") weights = scorePValues(file, weights, vertices, threshold);
  else if (file.use("signs") === "absolute") weights = weights.map(Math.abs);
  const entries = vertices.names.map((name, place): [string, number] => [name, weights[place]]);
  return new Map(entries.filter(([, weight]) => !Number.isNaN(weight)));
}
