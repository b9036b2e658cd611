import type { Problem } from "@conrbds/core";
import { isLimited } from "@conrbds/core/internal";
import { Search } from "@conrbds/search";
import type { Answer, MethodContext } from "../answer";
import { boundBelow } from "../bound";
import { completeSearch } from "../executor/complete-search";

function answerOf(search: Search, problem: Problem): Answer {
  const { t } = problem;
  const { selection, bound, finished, nodes } = search.outcome();
  const answer = { selection, bound, finished, details: { nodes } };
  if (!finished || selection || !isLimited(problem) || t === undefined) return answer;
  // An exhausted search has shown that every selection falls short of t, whatever bound it kept.
  return { ...answer, bound: Math.min(bound, boundBelow(problem, t)) };
}

export async function runSearch({ problem, options, meter, report }: MethodContext): Promise<Answer> {
  const { seed, gap, executor } = options;
  const search = new Search(problem, { seed, gap });
  const onTick = (): void => report(() => answerOf(search, problem));
  await completeSearch(search, { problem, options: { seed, gap }, meter, executor, onTick });
  return answerOf(search, problem);
}
