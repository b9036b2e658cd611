import { setTimeout as sleep } from "node:timers/promises";
import { Random, runSteps, totalWeight, VerificationError, WorkMeter } from "@conrbds/core";
import { Search } from "@conrbds/search";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { coverageOf, leastCost, mostCovered } from "../../../testing/brute-force";
import { randomCostProblems, randomProblems, withDrawnCosts } from "../../../testing/random-problems";
import { branchingProblem, intercepted, searchInSmallJobs, UNAIDED } from "../../../testing/small-jobs";
import { ExecutorError, inProcessExecutor, JobHost, solve } from "../src";

const problem = branchingProblem();
const viaJson = (data) => JSON.parse(JSON.stringify(data));
const twoWorkers = () => inProcessExecutor({ workers: 2 });

function optimumOf(question) {
  const search = new Search(question);
  runSteps(search.run(new WorkMeter()));
  return search.outcome().bound;
}

test.each([
  ["k or t", randomProblems({ maxReds: 12 })],
  ["costs", randomCostProblems({ maxReds: 11 })],
])("with %s, a search in jobs that travel as JSON agrees with brute force", async (_name, problems) => {
  let jobCount = 0;
  const techniques = fc.constantFrom("separator", "tree", "ascent", "auto");
  const questions = [problems, fc.boolean(), fc.integer({ min: 1, max: 4 }), techniques];
  const agrees = async ({ k, budget, share, ...rest }, asksCheapest, workers, bound) => {
    const limits = budget === undefined || k % 2 ? { k, budget } : { budget };
    const question = asksCheapest ? { ...rest, t: share * totalWeight(rest.instance) } : { ...rest, ...limits };
    const executor = intercepted(inProcessExecutor({ workers }), (job, batch) => batch.run(viaJson(job)).then(viaJson));
    const outcome = await searchInSmallJobs(question, executor, { options: { ...UNAIDED, bound } });
    expect(outcome.finished).toBe(true);
    expect(outcome.bound).toBeCloseTo(asksCheapest ? leastCost(question) : mostCovered(question), 7);
    jobCount += outcome.jobs;
  };
  await fc.assert(fc.asyncProperty(...questions, agrees), { numRuns: 200 });
  expect(jobCount).toBeGreaterThan(0);
});

test.each([1, 2, 3])("it finds the optimum of a search on one thread (seed %i)", async (seed) => {
  const question = branchingProblem(seed);
  const { finished, bound, selection } = await searchInSmallJobs(question, inProcessExecutor({ workers: seed }));
  expect([finished, bound, coverageOf(question.instance, selection)]).toEqual([true, optimumOf(question), bound]);
});

test("neither the order in which jobs end nor running them twice changes anything", async () => {
  const random = new Random(5);
  const erratic = intercepted(twoWorkers(), async (job, batch) => {
    await sleep(random.below(8));
    if (random.below(2)) await batch.run(job);
    return batch.run(job);
  });
  const steady = await searchInSmallJobs(problem, twoWorkers());
  expect(steady.jobs).toBeGreaterThan(10);
  expect(await searchInSmallJobs(problem, erratic)).toEqual(steady);
});

test.each([1, 2, 5])("if job %i is lost, the search ends unfinished, with a true bound", async (lost) => {
  const controller = new AbortController();
  const losing = intercepted(inProcessExecutor(), (job, batch) => {
    if (job.id !== lost) return batch.run(job);
    setTimeout(() => controller.abort(), 100);
    return new Promise(() => {});
  });
  const { finished, bound } = await searchInSmallJobs(problem, losing, { signal: controller.signal });
  expect(finished).toBe(false);
  expect(bound).toBeGreaterThanOrEqual(optimumOf(problem));
});

test("the time limit ends a wait for an executor that never opens", async () => {
  const outcome = await searchInSmallJobs(problem, { open: () => new Promise(() => {}) }, { timeLimit: 0.3 });
  expect(outcome).toMatchObject({ finished: false, jobs: 0 });
});

test("a work limit stops a search in jobs at the same place each time", async () => {
  const whole = await searchInSmallJobs(problem, twoWorkers());
  const run = () => searchInSmallJobs(problem, twoWorkers(), { workLimit: whole.work / 2 });
  const half = await run();
  expect(half.finished).toBe(false);
  expect(half.bound).toBeGreaterThanOrEqual(whole.bound);
  expect(await run()).toEqual(half);
});

test.each([
  ["nothing", () => undefined, ExecutorError],
  ["no list of open subtrees", (result) => ({ ...result, open: undefined }), ExecutorError],
  ["a bound of null", (result, job) => ({ ...result, open: [{ ...job.subtree, bound: null }] }), ExecutorError],
  ["a red out of range", (result) => ({ ...result, selection: [60] }), ExecutorError],
  ["negative work", (result) => ({ ...result, work: -1 }), ExecutorError],
  ["a red twice", (result) => ({ ...result, selection: [0, 0] }), VerificationError],
])("a result with %s is refused", async (_title, spoil, errorClass) => {
  const spoiling = intercepted(twoWorkers(), async (job, batch) => spoil(await batch.run(job), job));
  await expect(searchInSmallJobs(problem, spoiling)).rejects.toThrow(errorClass);
});

test("a host runs only known kinds of job, on well-formed data", () => {
  const { instance } = problem;
  const setup = { question: { k: 3, required: [], forbidden: [] }, options: {} };
  expect(() => new JobHost({ kind: "constructor", instance, setup })).toThrow(/No job is of the kind/);
  expect(() => new JobHost({ kind: "search", instance, setup: {} })).toThrow(/task is malformed/);
  const host = new JobHost({ kind: "search", instance, setup });
  expect(() => runSteps(host.run({ id: 1 }, new WorkMeter()))).toThrow(/job is malformed at subtree/);
});

test.each([
  ["k alone", {}, "search"],
  ["a budget", { budget: 7 }, "search-with-costs"],
  ["costs", { instance: withDrawnCosts(problem.instance, 1, "small") }, "search-with-costs"],
])("a task with %s has its own kind, which needs its costs", async (_name, change, kind) => {
  const executor = twoWorkers();
  const open = vi.spyOn(executor, "open");
  const question = { ...problem, ...change };
  expect((await searchInSmallJobs(question, executor)).bound).toBe(optimumOf(question));
  const [task] = open.mock.lastCall;
  expect([task.kind, "costs" in task.instance]).toEqual([kind, kind !== "search"]);
  const dropped = () => new JobHost({ ...task, instance: problem.instance });
  if (kind !== "search") expect(dropped).toThrow(/costs did not reach/);
});

test("a short solve never opens its executor", async () => {
  const executor = { open: vi.fn() };
  expect(await solve(problem.instance, { k: 3, executor })).toMatchObject({ status: "optimal" });
  expect(executor.open).not.toHaveBeenCalled();
});
