import type { Located } from "@conrbds/core";

/** What a reader calls the two sides, such as genes and patients. */
export interface Vocabulary {
  red: string;
  reds: string;
  /** Follows a weight, as in "12 of 40 patients". */
  unit?: string;
  /** For weights and costs. Default `formatWeight`. */
  weight?: (value: number) => string;
  /** The reds have costs, so that a selection has one other than its size. */
  hasCosts?: boolean;
}

export const PLAIN_WORDS: Vocabulary = { red: "red", reds: "reds" };

/** The input's own words. Coverage counts its blues only when each weighs 1. */
export function vocabularyOf({ nouns, instance }: Located): Vocabulary {
  const costs = instance.costs && { hasCosts: true };
  if (!nouns) return { ...PLAIN_WORDS, ...costs };
  const countsBlues = nouns.blue !== "blue" && instance.weights.every((weight) => weight === 1);
  return { red: nouns.red, reds: nouns.reds, ...(countsBlues && { unit: nouns.blues }), ...costs };
}

/** A sentence of the solver's, which knows only reds. Quoted names stay as they are. */
export function inWords(sentence: string, { red, reds }: Vocabulary): string {
  return sentence.replace(/"(?:\\.|[^"\\])*"|\breds?\b/g, (word) =>
    word === "red" ? red : word === "reds" ? reds : word,
  );
}

/** A weight without the rounding noise of a sum. */
export function formatWeight(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(Math.abs(value) < 1e8 ? 12 : 15)));
}

/** To a tenth, but 0% and 100% only when exact. */
export function formatShare(share: number): string {
  const rounded = Math.round(share * 1000) / 10;
  if (rounded === 0 && share > 0) return "under 0.1%";
  if (rounded === 100 && share < 1) return "over 99.9%";
  return `${rounded}%`;
}

/** As in "2 required reds". */
export function countReds(count: number, kind?: string, { red, reds }: Vocabulary = PLAIN_WORDS): string {
  return `${count} ${kind ? `${kind} ` : ""}${count === 1 ? red : reds}`;
}

export function describeCoverage(
  { size, covered, total, cost }: { size: number; covered: number; total: number; cost?: number },
  words: Vocabulary = PLAIN_WORDS,
): string {
  const { unit, weight = formatWeight } = words;
  const share = total > 0 ? ` (${formatShare(covered / total)})` : "";
  const amount = `${weight(covered)} of ${weight(total)}${unit ? ` ${unit}` : ""}`;
  const price = cost !== undefined && (words.hasCosts || cost !== size) ? `, at a cost of ${weight(cost)}` : "";
  return `${countReds(size, undefined, words)} ${size === 1 ? "covers" : "cover"} ${amount}${share}${price}.`;
}
