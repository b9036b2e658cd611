import { isLimited } from "@conrbds/core/internal";
import { formatShare, formatWeight, type Vocabulary } from "@conrbds/report";
import type { Alternatives } from "@conrbds/solver";
import { describeResult } from "./result";
import { alignColumns, capitalise } from "./table";

function verdict({ alternatives, complete, minDifference }: Alternatives, top: number, { reds }: Vocabulary): string {
  const rule =
    minDifference > 1 ? ` Each leaves out ${minDifference} or more ${reds} of every earlier one, or all it can.` : "";
  if (complete) return `Every rank is proven${alternatives.length < top ? ", and there are no more" : ""}.${rule}`;
  const proven = alternatives.filter((alternative) => alternative.proven).length;
  return `Ranks proven: ${proven} of the ${top} asked for.${rule}`;
}

export function describeAlternatives(list: Alternatives, top: number, words: Vocabulary): string[] {
  const { alternatives, frequencies } = list;
  if (alternatives.length === 0) return describeResult(list, words);
  const showsCost = words.hasCosts;
  const ranks = alternatives.map(({ covered, bound, size, cost = size, selected }, rank) => [
    `${rank + 1}`,
    formatWeight(covered),
    ...(showsCost ? [formatWeight(cost)] : []),
    formatWeight(bound),
    `${size}`,
    selected.join(", "),
  ]);
  const bound = isLimited(list.question) ? "Bound" : `Least ${showsCost ? "cost" : "size"}`;
  const counts = frequencies.map(({ name, count }) => [`${count}`, formatShare(count / alternatives.length), name]);
  return [
    ...describeResult(list, words),
    "",
    ...alignColumns([
      ["Rank", "Covered", ...(showsCost ? ["Cost"] : []), bound, "Size", capitalise(words.reds)],
      ...ranks,
    ]),
    verdict(list, top, words),
    "",
    ...alignColumns([["Appears in", "Share", capitalise(words.red)], ...counts]),
  ];
}
