// Searches that reach an executor at once, and branch enough to need many jobs.
import { resolveProblem, WorkMeter } from "@conrbds/core";
import { Search } from "@conrbds/search";
import { completeSearch } from "../packages/solver/src/executor/complete-search";
import { drawInstance } from "./random-problems";

/** Without its aids, the search has to branch on small instances. */
export const UNAIDED = { heuristic: false, reductions: false, deletion: false, bound: "separator" };

export function branchingProblem(seed = 1, reds = 60, k = 8) {
  return resolveProblem(drawInstance({ seed, reds, kind: "dominating", degree: 4 }), { k });
}

/** The same executor, with `run(job, batch)` in place of each batch's own. */
export function intercepted(executor, run) {
  return {
    async open(task) {
      const batch = await executor.open(task);
      return { workers: batch.workers, run: (job) => run(job, batch), close: (ending) => batch.close(ending) };
    },
  };
}

/** Runs a search whose every job stops at its first branching. Returns its outcome, `work` and the number of `jobs`. */
export async function searchInSmallJobs(problem, executor, { options = UNAIDED, ...limits } = {}) {
  const search = new Search(problem, options);
  const meter = new WorkMeter(limits);
  let jobs = 0;
  const shortened = intercepted(executor, (job, batch) => {
    jobs++;
    return batch.run({ ...job, allowance: 0 });
  });
  await completeSearch(search, { problem, options, meter, executor: shortened, localWork: 1 });
  return { ...search.outcome(), work: meter.work, jobs };
}
