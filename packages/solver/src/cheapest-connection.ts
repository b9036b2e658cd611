// Whoever is told that a budget is too small asks what would be enough. That is a question of its own, with t = 0.
import { type Problem, runStepsAsync, verifyIndices } from "@conrbds/core";
import { isWithinBudget, sumNoise } from "@conrbds/core/internal";
import { type RationedRun, rationed } from "./analysis/search-from";
import type { Answer } from "./answer";
import { judge, reject } from "./judge";
import { runInSteps } from "./methods/in-steps";
import { runSearch } from "./methods/search";
import { overBudget } from "./required-obstacles";
import { screen } from "./screen";

/** Some tens of seconds. The answer is known by now, so even a run without limits must not wait long for its words. */
const MOST_WORK = 1e10;

export type Explained = { problem: Problem; answer: Answer };
type Run = Pick<RationedRun, "meter" | "onTick" | "waiting"> & { seed?: number };

async function connect(problem: Problem, { seed, meter, onTick, waiting = 1 }: Run): Promise<Answer> {
  const part = rationed(meter, { reserve: 1, waiting }, MOST_WORK);
  const context = { problem, options: { seed }, meter: part, report: () => onTick?.() };
  const answer = (await runStepsAsync(screen(problem))) ?? (await runInSteps(runSearch, context));
  meter.spend(part.work);
  return answer;
}

function isRefused({ problem, answer }: Explained): boolean {
  const { instance, budget, required } = problem;
  if (budget === undefined || !instance.graph || required.length < 2 || answer.selection) return false;
  return judge(problem, answer).status === "infeasible";
}

/** A connection is a selection, so it tests the claim that there is none. */
function checkDenial({ problem, answer }: Explained, connection: Answer["selection"]): void {
  if (connection && answer.bound < 0 && verifyIndices(problem, connection).valid) {
    reject("It denies a selection where the required reds can be joined.");
  }
}

/**
 * Gives each "infeasible" that is due to the cost of joining the required reds that cost as its reason. The cases
 * differ only in k and the budget, which ascends.
 */
export async function explainOverruns(cases: readonly Explained[], run: Run): Promise<void> {
  const refused = cases.filter(isRefused);
  if (refused.length === 0) return;
  const joining = { ...refused[0].problem, k: undefined, t: 0 };
  // Any connection within the budget is much easier to find than the cheapest, and shows that the cause lies elsewhere.
  const { k, t } = refused[0].problem;
  const affordable = k === undefined && !t ? null : (await connect(joining, run)).selection;
  if (affordable) {
    for (const each of refused) checkDenial(each, affordable);
    return;
  }
  const unlimited = { ...joining, budget: undefined };
  const { status, selection, bound } = judge(unlimited, await connect(unlimited, run));
  if (status === "infeasible") return;
  const subject = `The cheapest connection of the ${joining.required.length} required reds costs`;
  for (const each of refused) {
    const { problem, answer } = each;
    const { budget = Infinity } = problem;
    if (status !== "unknown") checkDenial(each, selection);
    const noise =
      status === "optimal" && !isWithinBudget(problem, selection) ? 0 : sumNoise(problem.instance.reds.length);
    if (bound <= budget * (1 + noise)) continue;
    const obstacle = `${subject} ${status === "optimal" ? "" : "at least "}${overBudget(bound, budget)}`;
    each.answer = { ...answer, bound: -Infinity, finished: true, obstacle };
  }
}
