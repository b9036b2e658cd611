// One of the many searches of an analysis: it starts from what the others found, and gets a part of the limits.
import { type Problem, WorkMeter } from "@conrbds/core";
import { type HeadStart, type Outcome, Search, type SearchOptions } from "@conrbds/search";
import { completeSearch } from "../executor/complete-search";
import type { Executor } from "../executor/executor";

/** A search may use all but `reserve` of each limit, and at least an equal share of what is left among `waiting`. */
export interface Ration {
  reserve: number;
  waiting?: number;
}

export interface RationedRun extends Ration {
  meter: WorkMeter;
  executor?: Executor;
  onTick?: () => void;
}

function partOf(limit: number, used: number, { reserve, waiting }: Ration): number {
  return Math.max(0, reserve < 1 ? limit * (1 - reserve) - used : 0, waiting ? (limit - used) / waiting : 0);
}

/** Charge `meter` with its work afterwards. */
export function rationed(meter: WorkMeter, ration: Ration, mostWork = Infinity): WorkMeter {
  return new WorkMeter({
    timeLimit: partOf(meter.timeLimit, meter.seconds, ration),
    workLimit: Math.min(mostWork, partOf(meter.workLimit, meter.work, ration)),
    signal: meter.signal,
  });
}

export async function searchFrom(
  problem: Problem,
  options: SearchOptions & HeadStart,
  run: RationedRun,
): Promise<Outcome & Pick<Search, "warmStart"> & Pick<WorkMeter, "stoppedBy" | "work" | "seconds">> {
  const { meter, executor, onTick } = run;
  const part = rationed(meter, run);
  const search = new Search(problem, options);
  await completeSearch(search, { problem, options, meter: part, executor, onTick });
  meter.spend(part.work);
  const { stoppedBy, work, seconds } = part;
  return { ...search.outcome(), warmStart: search.warmStart, stoppedBy, work, seconds };
}
