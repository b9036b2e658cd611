import { Random, runSteps, WorkMeter } from "@conrbds/core";
import fc from "fast-check";
import { expect } from "vitest";
import { connects, costOf, coverageOf, mostCovered } from "../../../testing/brute-force";
import { Search, SearchJobRunner } from "../src";
import { BaseKernel } from "../src/branching/base-kernel";
import { Goal } from "../src/goal";
import { SearchNode } from "../src/kernel/node";
import { settingsFor } from "../src/options";

/** PROPERTY_SCALE=20 makes a long run. */
export const runs = (count) => ({ numRuns: count * Number(process.env.PROPERTY_SCALE ?? 1) });

export const switches = fc.record({
  reductions: fc.boolean(),
  deletion: fc.boolean(),
  simd: fc.boolean(),
  seed: fc.nat(9),
});

export const EACH_BOUND = [
  ...["separator", "tree", "ascent", "cover", "auto"].map((bound) => ({ bound, heuristic: false })),
  { bound: "auto", heuristic: true },
];

/** Pauses wherever it can, so that the heuristics change the goal in the middle of a bound, as they do in a long search. */
export class RestlessMeter extends WorkMeter {
  spend(work) {
    super.spend(work);
    return true;
  }
}

export function search(problem, { restless = false, ...options } = {}, limits?) {
  const run = new Search(problem, options);
  const meter = restless ? new RestlessMeter(limits) : new WorkMeter(limits);
  const random = new Random(1);
  for (const _ of run.run(meter)) {
    // No proof may depend on this estimate, or on its staying the same.
    if (restless && problem.instance.costs)
      run.state.goal.typicalCost = 1 + 2 * random.float() * run.state.goal.limit ** 0.7 || 1;
  }
  return { ...run.outcome(), work: meter.work };
}

/** Runs the whole search as tiny jobs that pass through JSON. */
export function searchInJobs(problem, options, allowance = 1) {
  const coordinator = new Search(problem, options);
  const runner = new SearchJobRunner(problem, options);
  const copy = (data) => JSON.parse(JSON.stringify(data));
  runSteps(coordinator.run(new WorkMeter(), 1));
  let jobs = 0;
  for (let job = coordinator.takeJob(); job; job = coordinator.takeJob(), jobs++) {
    expect(coordinator.outcome().finished).toBe(false);
    const result = copy(runSteps(runner.run(copy({ ...job, allowance }), new WorkMeter())));
    // A result, its work included, must not depend on what the runner did before.
    const fresh = new SearchJobRunner(problem, options).run(copy({ ...job, allowance }), new WorkMeter());
    expect(copy(runSteps(fresh))).toEqual(result);
    runSteps(coordinator.finishJob(job.id, result));
    runSteps(coordinator.finishJob(job.id, result));
  }
  return { ...coordinator.outcome(), jobs };
}

export function expectAllowed({ instance, required, forbidden, k = Infinity, budget = Infinity }, selection) {
  expect(costOf(instance, selection)).toBeLessThanOrEqual(budget * (1 + 1e-14));
  expect(new Set(selection).size).toBe(selection.length);
  expect(selection.length).toBeLessThanOrEqual(k);
  expect(connects(instance, selection)).toBe(true);
  expect(required.filter((red) => !selection.includes(red))).toEqual([]);
  expect(forbidden.filter((red) => selection.includes(red))).toEqual([]);
}

export function expectMostCoverage(problem, options) {
  const optimum = mostCovered(problem);
  const { selection, bound, finished } = search(problem, options);
  expect(finished).toBe(true);
  expect(selection === null).toBe(optimum === -Infinity);
  expect(bound === -Infinity).toBe(optimum === -Infinity);
  if (!selection) return;
  expectAllowed(problem, selection);
  expect(bound).toBe(coverageOf(problem.instance, selection));
  expect(bound).toBeGreaterThanOrEqual(optimum * (1 - 2e-12));
}

/** The first node of a search without heuristics, for one rule or bound to work on. Costs and weights must be whole. */
export function rootOf(problem, options = {}) {
  const settings = settingsFor(problem, { heuristic: false, ...options });
  const state = { settings, goal: new Goal(problem, settings), meter: new WorkMeter(), random: new Random() };
  const kernel = runSteps(BaseKernel.build(problem, state))?.kernel;
  const marked = (mark) =>
    [...kernel.origins.subarray(0, kernel.redCount)].filter((_, red) => kernel.marks[red] & mark);
  return { state, kernel, node: Object.assign(new SearchNode(), { kernel }), marked };
}
