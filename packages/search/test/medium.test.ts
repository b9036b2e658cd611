import { runSteps, totalWeight, WorkMeter } from "@conrbds/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { coverageOf } from "../../../testing/brute-force";
import { drawInstance } from "../../../testing/random-problems";
import { Search } from "../src";
import { bestBySize, mediumProblems } from "./medium";
import { expectAllowed, runs, search, searchInJobs } from "./run";

const modes = fc.record({
  bound: fc.constantFrom("separator", "tree", "tree", "ascent", "cover", "auto"),
  heuristic: fc.constantFrom(false, false, true),
  reductions: fc.constantFrom(true, true, false),
  deletion: fc.constantFrom(true, true, true, false),
});

const solvable = mediumProblems
  .map((problem) => ({ problem, best: bestBySize(problem) }))
  .filter(({ problem, best }) => best[problem.k] > 0);

const expectClose = (value, optimum) => expect(Math.abs(value - optimum)).toBeLessThanOrEqual(1e-11 * optimum);

describe("against a listing of all connected sets", () => {
  it("finds the most coverage, and the fewest reds for it", () =>
    fc.assert(
      fc.property(solvable, modes, ({ problem, best }, options) => {
        const optimum = best[problem.k];
        const most = search(problem, options);
        expect(most.finished).toBe(true);
        expectAllowed(problem, most.selection);
        expectClose(coverageOf(problem.instance, most.selection), optimum);
        expectClose(most.bound, optimum);
        const t = optimum * (1 - 1e-11);
        const fewest = search({ ...problem, k: undefined, t }, options);
        const size = best.findIndex((covered) => covered >= t);
        expect([fewest.selection.length, fewest.bound, fewest.finished]).toEqual([size, size, true]);
      }),
      runs(60),
    ));

  it("never prunes the optimum when nothing less will do", () =>
    fc.assert(
      fc.property(solvable, modes, ({ problem, best }, options) => {
        const t = best[problem.k] * (1 - 1e-11);
        const { selection } = search({ ...problem, t }, { ...options, heuristic: false });
        expectAllowed(problem, selection);
        expect(coverageOf(problem.instance, selection)).toBeGreaterThanOrEqual(t);
      }),
      runs(120),
    ));

  it("has a true bound at any work limit, gap or floor", () =>
    fc.assert(
      fc.property(solvable, modes, fc.nat(400_000), ({ problem, best }, options, workLimit) => {
        const optimum = best[problem.k] * (1 - 1e-11);
        expect(search(problem, options, { workLimit }).bound).toBeGreaterThanOrEqual(optimum);
        const size = best.findIndex((covered) => covered >= optimum);
        expect(search({ ...problem, k: undefined, t: optimum }, options, { workLimit }).bound).toBeLessThanOrEqual(
          size,
        );
        const near = search(problem, { ...options, gap: 0.1 });
        expect(near.bound).toBeGreaterThanOrEqual(optimum);
        expect(coverageOf(problem.instance, near.selection)).toBeGreaterThanOrEqual(0.9 * near.bound);
        const above = search(problem, { ...options, floor: 1.2 * optimum });
        expect(above.bound).toBeGreaterThanOrEqual(optimum);
        expect(above.bound).toBeLessThan(1.2 * optimum);
      }),
      runs(40),
    ));

  it("loses nothing when every node is a job", () => {
    let jobs = 0;
    fc.assert(
      fc.property(solvable, modes, ({ problem, best }, options) => {
        const outcome = searchInJobs(problem, options);
        jobs += outcome.jobs;
        expect(outcome.finished).toBe(true);
        expectClose(coverageOf(problem.instance, outcome.selection), best[problem.k]);
      }),
      runs(40),
    );
    expect(jobs).toBeGreaterThan(100);
  });

  it("is not misled by hints or multipliers from another question", () =>
    fc.assert(
      fc.property(solvable, modes, ({ problem, best }, options) => {
        const earlier = new Search({ ...problem, k: problem.k + 2, required: [], forbidden: [] }, options);
        runSteps(earlier.run(new WorkMeter({ workLimit: 2e6 })));
        const hints = [earlier.outcome().selection, [-1], [0, 0]];
        const { selection } = search(problem, { ...options, hints, warmStart: earlier.warmStart });
        expectAllowed(problem, selection);
        expectClose(coverageOf(problem.instance, selection), best[problem.k]);
      }),
      runs(20),
    ));
});

describe("on connected dominating sets", () => {
  const problems = fc
    .record({ seed: fc.nat(), reds: fc.integer({ min: 25, max: 45 }), degree: fc.constantFrom(5, 8, 14) })
    .map((shape) => drawInstance({ ...shape, kind: "dominating" }))
    .map((instance) => ({ instance, t: totalWeight(instance), required: [], forbidden: [] }));

  it("gets one size from every technique, whole or in jobs", () =>
    fc.assert(
      fc.property(problems, (problem) => {
        const { bound } = search(problem, { bound: "separator" });
        expect(search(problem, { bound: "tree", heuristic: false })).toMatchObject({ bound, finished: true });
        expect(search(problem, { bound: "cover", heuristic: false })).toMatchObject({ bound, finished: true });
        expect(searchInJobs(problem, { bound: "cover", heuristic: false })).toMatchObject({ bound, finished: true });
      }),
      runs(12),
    ));

  it("takes the same steps with and without SIMD", () =>
    fc.assert(
      fc.property(problems, fc.constantFrom("cover", "tree", "separator"), (problem, bound) => {
        const options = { bound, heuristic: false };
        expect(search(problem, { ...options, simd: true })).toEqual(search(problem, { ...options, simd: false }));
      }),
      runs(18),
    ));
});
