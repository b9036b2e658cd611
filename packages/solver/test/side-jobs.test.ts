import { setTimeout as sleep } from "node:timers/promises";
import { runSteps, totalWeight, VerificationError, WorkMeter } from "@conrbds/core";
import { Search, SearchJobRunner } from "@conrbds/search";
import fc from "fast-check";
import { expect, test } from "vitest";
import { coverageOf, fewestReds, mostCovered } from "../../../testing/brute-force";
import { randomProblems } from "../../../testing/random-problems";
import { branchingProblem, intercepted } from "../../../testing/small-jobs";
import { inProcessExecutor } from "../src";
import { completeSearch } from "../src/executor/complete-search";

const large = branchingProblem(1, 1500, 150);
const viaJson = (data) => JSON.parse(JSON.stringify(data));

/** Stops at a work limit, after a few side jobs. */
async function searchBeside(run) {
  const search = new Search(large);
  const meter = new WorkMeter({ workLimit: 1e8 });
  const exchanges = [];
  const executor = intercepted(inProcessExecutor({ workers: 2 }), async (job, batch) => {
    const result = await run({ ...job, allowance: 1e7 }, batch);
    exchanges.push({ job, result });
    return result;
  });
  await completeSearch(search, { problem: large, options: {}, meter, executor, localWork: 1e6 });
  return { ...search.outcome(), work: meter.work, exchanges };
}

test("side jobs at every pause, and the results of workers that explore them instead, leave the answer exact", () => {
  let jobCount = 0;
  const agrees = ({ k, share, ...rest }, asksFewest, isUnderstood) => {
    const problem = asksFewest ? { ...rest, t: share * totalWeight(rest.instance) } : { ...rest, k };
    const search = new Search(problem);
    const runner = new SearchJobRunner(problem);
    for (const _pause of search.run(new WorkMeter())) {
      const job = search.takeSideJob();
      if (!job) continue;
      expect(search.takeSideJob()).toBeUndefined();
      const sent = viaJson({ ...job, allowance: 3000, aside: isUnderstood ? job.aside : undefined });
      runSteps(search.finishJob(job.id, runSteps(runner.run(sent, new WorkMeter()))));
      jobCount++;
    }
    expect(search.outcome().finished).toBe(true);
    expect(search.outcome().bound).toBeCloseTo(asksFewest ? fewestReds(problem) : mostCovered(problem), 7);
  };
  fc.assert(fc.property(randomProblems({ maxReds: 12 }), fc.boolean(), fc.boolean(), agrees), { numRuns: 40 });
  expect(jobCount).toBeGreaterThan(0);
});

test("side jobs improve a large selection, and the run repeats however long they take", async () => {
  const first = await searchBeside((job, batch) => batch.run(job));
  const gains = first.exchanges.filter(({ job, result }) => job.aside && result?.selection);
  expect(gains.length).toBeGreaterThan(0);
  const covered = coverageOf(large.instance, first.selection);
  expect(covered).toBeGreaterThanOrEqual(coverageOf(large.instance, gains[0].result.selection));
  const second = await searchBeside((job, batch) => sleep(100).then(() => batch.run(viaJson(job))));
  expect({ ...second, exchanges: [] }).toEqual({ ...first, exchanges: [] });
});

test("a side job's selection is checked", async () => {
  const forging = async () => ({ selection: [0, 0], open: [], nodes: 0, work: 0, history: [] });
  await expect(searchBeside(forging)).rejects.toThrow(VerificationError);
});
