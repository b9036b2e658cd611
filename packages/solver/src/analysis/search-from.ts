// One of the many searches of an analysis: it starts from what the others found, and gets a part of the limits.
import { Budget, type Problem } from "@conrbds/core";
import { type HeadStart, type Outcome, Search, type SearchOptions } from "@conrbds/search";
import { completeSearch } from "../executor/complete-search";
import type { Executor } from "../executor/executor";

/** A search may use all but `reserve` of each limit, and at least an equal share of what is left among `waiting`. */
export interface Ration {
  reserve: number;
  waiting?: number;
}

export interface RationedRun extends Ration {
  budget: Budget;
  executor?: Executor;
  onTick?: () => void;
}

function partOf(limit: number, used: number, { reserve, waiting }: Ration): number {
  return Math.max(0, reserve < 1 ? limit * (1 - reserve) - used : 0, waiting ? (limit - used) / waiting : 0);
}

/** Charge `budget` with its work afterwards. */
export function rationed(budget: Budget, ration: Ration, mostWork = Infinity): Budget {
  return new Budget({
    timeLimit: partOf(budget.timeLimit, budget.seconds, ration),
    workLimit: Math.min(mostWork, partOf(budget.workLimit, budget.work, ration)),
    signal: budget.signal,
  });
}

export async function searchFrom(
  problem: Problem,
  options: SearchOptions & HeadStart,
  run: RationedRun,
): Promise<Outcome & Pick<Search, "warmStart"> & Pick<Budget, "stoppedBy" | "work" | "seconds">> {
  const { budget, executor, onTick } = run;
  const part = rationed(budget, run);
  const search = new Search(problem, options);
  await completeSearch(search, { problem, options, budget: part, executor, onTick });
  budget.spend(part.work);
  const { stoppedBy, work, seconds } = part;
  return { ...search.outcome(), warmStart: search.warmStart, stoppedBy, work, seconds };
}
