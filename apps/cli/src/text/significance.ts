import { formatWeight, type Vocabulary } from "@conrbds/report";
import type { Significance } from "@conrbds/solver";
import { describeResult, STOPS } from "./result";

export function describeSignificance(test: Significance, words: Vocabulary): string[] {
  const { observed, permutations, requested, reached, undecided, pValue, result, stoppedBy } = test;
  if (observed === null) return ["There is no selection to test.", ...describeResult(result, words)];
  const model =
    test.nullModel === "shuffle"
      ? `cover sets${result.question.budget !== undefined && words.hasCosts ? " and their costs" : ""} shuffled among ${words.reds} of similar degree, in bins of at least ${test.binSize}`
      : "the cover rewired, keeping the degrees of both sides";
  const lines = [
    permutations > 0
      ? `p = ${Number(pValue.toPrecision(3))}: ${reached} of ${permutations} permutations reach the observed coverage of ${formatWeight(observed)}.`
      : "There is no p: no permutation was finished.",
    permutations > 0 && reached === 0 && "That is the least p that so many permutations can give.",
    undecided > 0 && `Undecided, and counted as reached: ${undecided}. A higher --replicate-work may lower p.`,
    result.status !== "optimal" && "The observed coverage is not proven optimal, so p may be too large.",
    stoppedBy && `${STOPS[stoppedBy]} Permutations left out: ${requested - permutations}.`,
    `Null: ${model}. Seed ${test.seed}, ${test.seconds.toFixed(2)} s.`,
    "",
    `Observed: ${result.selected.join(", ")}`,
  ];
  return lines.filter((line) => typeof line === "string");
}
