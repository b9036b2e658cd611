import { type Instance, rowOf } from "@conrbds/core";
import { amount } from "../model/words";

export const MEASURES = { benefit: "Benefit", cost: "Cost", yield: "Benefit per cost" };
export type Measure = keyof typeof MEASURES;

/** How deep each class is coloured, from 0 to 1, and what it holds. */
export interface Shading {
  classes: { depth: number; label: string }[];
  classOf: number[];
}

const MOST_CLASSES = 5;
const MOST_DIGITS = 12;

function valuesOf({ reds, cover, weights, costs }: Instance, measure: Measure): number[] {
  return reds.map((_name, red) => {
    const cost = costs?.[red] ?? 1;
    if (measure === "cost") return cost;
    const benefit = rowOf(cover, red).reduce((sum, blue) => sum + weights[blue], 0);
    return measure === "benefit" || benefit === 0 ? benefit : benefit / cost;
  });
}

/** Where each class but the first starts. Classes hold about equally many, since a few values often dwarf the rest. */
function breaksOf(sorted: Float64Array): number[] {
  const starts = Array.from({ length: MOST_CLASSES - 1 }, (_, i) => {
    const quantile = sorted[Math.floor(((i + 1) * sorted.length) / MOST_CLASSES)];
    // Where most are the least, as with many zeros, the others still stand out.
    return quantile > sorted[0] ? quantile : sorted.find((value) => value > quantile);
  }).filter((start): start is number => Number.isFinite(start));
  const distinct = [...new Set(starts)];
  for (let digits = 2; digits < MOST_DIGITS; digits++) {
    const rounded = distinct.map((start) => Number(start.toPrecision(digits)));
    if (rounded.every((start, i) => start > (rounded[i - 1] ?? sorted[0]) && start <= sorted[sorted.length - 1]))
      return rounded;
  }
  return distinct;
}

export function shade(instance: Instance, measure: Measure): Shading {
  const values = valuesOf(instance, measure);
  const sorted = Float64Array.from(values).sort();
  const breaks = breaksOf(sorted);
  const labelOf = (i: number): string => {
    const [from, to] = [breaks[i - 1], breaks[i]];
    if (to === undefined) return `${amount(from ?? sorted[0])}${sorted[0] === sorted.at(-1) ? "" : " or more"}`;
    return from === undefined ? `Under ${amount(to)}` : `${amount(from)} to <${amount(to)}`;
  };
  return {
    classes: Array.from({ length: breaks.length + 1 }, (_, i) => ({
      depth: breaks.length > 0 ? i / breaks.length : 0.3,
      label: labelOf(i),
    })),
    classOf: values.map((value) => breaks.filter((start) => value >= start).length),
  };
}
