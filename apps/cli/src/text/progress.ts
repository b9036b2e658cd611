import type { Progress, Question } from "@conrbds/core";
import { isLimited } from "@conrbds/core/internal";
import { countReds, formatWeight, type Vocabulary } from "@conrbds/report";

export function describeProgress(
  { seconds, best, bound }: Progress,
  question: Question,
  total: number,
  words: Vocabulary,
): string {
  const price = words.hasCosts && best ? ` for ${formatWeight(best.cost ?? best.size)}` : "";
  const promise = (shown: string): string => {
    if (isLimited(question)) return `at most ${shown} possible`;
    return words.hasCosts ? `costs at least ${shown}` : `at least ${shown} needed`;
  };
  const parts = [
    `${seconds.toFixed(1)} s`,
    best
      ? `best ${formatWeight(best.covered)} of ${formatWeight(total)} with ${countReds(best.size, undefined, words)}${price}`
      : "no selection yet",
    bound !== null && promise(formatWeight(bound)),
    "Ctrl-C stops",
  ];
  return parts.filter(Boolean).join(" | ");
}
