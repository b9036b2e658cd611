import { leastReaching, runSteps, totalWeight } from "@conrbds/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { costOf, coverageOf, leastCost, mostCovered } from "../../../testing/brute-force";
import { drawInstance, randomCostProblems, withDrawnCosts } from "../../../testing/random-problems";
import { AscentBound } from "../src/bounds/ascent/bound";
import { SeparatorBound } from "../src/bounds/separator/bound";
import { TreeBound } from "../src/bounds/tree/bound";
import { bestWithinBudget, mediumCostProblems } from "./medium";
import {
  EACH_BOUND,
  expectAllowed,
  expectMostCoverage,
  RestlessMeter,
  rootOf,
  runs,
  search,
  searchInJobs,
  switches,
} from "./run";

const problems = fc
  .tuple(randomCostProblems({ maxReds: 11 }), fc.boolean())
  .map(([{ k, ...problem }, hasK]) => (hasK ? { ...problem, k } : problem));
const forAll = (check) => fc.assert(fc.property(problems, switches, check), runs(40));

describe.each(EACH_BOUND)("with costs, bound $bound and heuristic $heuristic", (mode) => {
  it("finds the most coverage within a budget", () =>
    forAll(({ share, ...problem }, options) => expectMostCoverage(problem, { ...mode, ...options })));

  it("finds the cheapest selection", () =>
    forAll(({ share, k, budget, ...rest }, options) => {
      const { instance } = rest;
      const problem = { ...rest, t: share * totalWeight(instance) };
      const optimum = leastCost(problem);
      const { selection, bound, finished } = search(problem, { ...mode, ...options });
      expect(finished).toBe(true);
      expect(bound).toBeCloseTo(optimum, 11);
      expect(selection ? costOf(instance, selection) : Infinity).toBeCloseTo(optimum, 11);
      if (!selection) return;
      expectAllowed(problem, selection);
      expect(coverageOf(instance, selection)).toBeGreaterThanOrEqual(leastReaching(instance, problem.t));
    }));

  it("says yes at the optimum and no just above it", () =>
    forAll(({ share, ...problem }, options) => {
      const optimum = mostCovered(problem);
      const above = search({ ...problem, t: Math.max(0, optimum * (1 + 1e-9) + 1e-9) }, { ...mode, ...options });
      expect(above).toMatchObject({ selection: null, finished: true });
      expect(above.bound).toBeGreaterThanOrEqual(optimum);
      if (optimum < 0) return;
      const { selection } = search({ ...problem, t: optimum }, { ...mode, ...options });
      expectAllowed(problem, selection);
      expect(coverageOf(problem.instance, selection)).toBeGreaterThanOrEqual(leastReaching(problem.instance, optimum));
    }));
});

describe("with costs, against a listing of all connected sets", () => {
  const modes = fc.record({
    bound: fc.constantFrom("separator", "tree", "ascent", "auto"),
    heuristic: fc.constantFrom(false, false, true),
    reductions: fc.constantFrom(true, true, false),
  });
  const solvable = mediumCostProblems
    .map((problem) => ({ problem, best: bestWithinBudget(problem) }))
    .filter(({ best }) => best.covered > 0);

  it("finds the most coverage, and the least cost for it, while the goal moves", () =>
    fc.assert(
      fc.property(solvable, modes, ({ problem, best }, mode) => {
        const options = { ...mode, restless: true };
        const most = search(problem, options);
        expectAllowed(problem, most.selection);
        expect(most.finished).toBe(true);
        expect(coverageOf(problem.instance, most.selection) / best.covered).toBeCloseTo(1, 10);
        if (problem.k < problem.instance.reds.length) return;
        const cheapest = search(
          { ...problem, k: undefined, budget: undefined, t: best.covered * (1 - 1e-11) },
          options,
        );
        expect(cheapest.finished).toBe(true);
        expect(costOf(problem.instance, cheapest.selection)).toBeCloseTo(best.cost, 10);
      }),
      runs(30),
    ));

  it("never prunes the optimum when nothing less will do, whole or in jobs", () =>
    fc.assert(
      fc.property(
        solvable,
        modes,
        fc.constantFrom(...Array(7).fill(search), searchInJobs),
        ({ problem, best }, mode, run) => {
          const t = best.covered * (1 - 1e-11);
          const budget = problem.k < problem.instance.reds.length ? problem.budget : best.cost;
          const { selection } = run({ ...problem, budget, t }, { ...mode, heuristic: false });
          expectAllowed(problem, selection);
          expect(coverageOf(problem.instance, selection)).toBeGreaterThanOrEqual(t);
        },
      ),
      runs(60),
    ));
});

describe("on the cheapest connected dominating sets", () => {
  const problems = fc
    .record({ seed: fc.nat(), reds: fc.integer({ min: 25, max: 45 }), degree: fc.constantFrom(5, 8) })
    .map((shape) => withDrawnCosts(drawInstance({ ...shape, kind: "dominating" }), shape.seed, "cents"))
    .map((instance) => ({ instance, t: totalWeight(instance), required: [], forbidden: [] }));

  it("gets one cost from every technique while the goal moves, with and without SIMD", () =>
    fc.assert(
      fc.property(problems, (problem) => {
        const { bound } = search(problem, { bound: "ascent", heuristic: false });
        expect(search(problem, { bound: "tree", restless: true })).toMatchObject({ bound, finished: true });
        const separator = search(problem, { bound: "separator", restless: true });
        expect(separator).toMatchObject({ bound, finished: true });
        expect(search(problem, { bound: "separator", restless: true, simd: false })).toEqual(separator);
      }),
      runs(12),
    ));
});

it("joins required reds at the least cost, and refutes a smaller budget, without a node", () => {
  let refuted = 0;
  fc.assert(
    fc.property(randomCostProblems({ maxReds: 11, costs: ["zeros", "cents"] }), ({ instance, forbidden }) => {
      const required = [0, 4, 7, 9].filter((red) => red < instance.reds.length && !forbidden.includes(red));
      const problem = { instance, required, forbidden, t: 0 };
      const cost = leastCost(problem);
      const joined = search(problem, { heuristic: false });
      expect(joined).toMatchObject({ bound: cost, finished: true });
      if (!(cost > costOf(instance, required) && cost < Infinity)) return;
      expect(joined.nodes).toBe(0);
      const short = search({ instance, required, forbidden, budget: cost - 0.01 }, { heuristic: false });
      expect(short).toEqual({ selection: null, bound: -Infinity, finished: true, nodes: 0, work: short.work });
      refuted++;
    }),
    runs(150),
  );
  expect(refuted).toBeGreaterThan(10);
});

it.each([AscentBound, SeparatorBound, TreeBound])("prunes once the limit is below what is fixed in: %o", (Bound) => {
  const instance = withDrawnCosts(drawInstance({ seed: 3, reds: 30, degree: 5, kind: "dominating" }), 3, "small");
  const problem = { instance, t: 20, required: [0], forbidden: [] };
  for (const pauses of [0, 1, 2]) {
    const { state, kernel, node } = rootOf(problem);
    state.meter = new RestlessMeter();
    const steps = new Bound(state).tighten(node, Infinity, false);
    for (let pause = 0; pause < pauses; pause++) steps.next();
    state.goal.limit = kernel.leastCost(0) - 1;
    expect(runSteps(steps)).toBe("pruned");
  }
});

it("finds the cheapest selection when the capacity multiplier would overflow", () =>
  fc.assert(
    fc.property(randomCostProblems({ weights: ["real"], costs: ["zeros"] }), ({ instance: drawn, share }) => {
      const instance = { ...drawn, weights: drawn.weights.map((weight) => weight * 1e306) };
      const problem = { instance, t: share * totalWeight(instance), required: [], forbidden: [] };
      expect(search(problem, { bound: "ascent", heuristic: false }).bound).toBe(leastCost(problem));
    }),
    runs(100),
  ));
