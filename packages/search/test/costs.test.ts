import { leastReaching, totalWeight } from "@conrbds/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { costOf, coverageOf, leastCost, mostCovered } from "../../../testing/brute-force";
import { randomCostProblems } from "../../../testing/random-problems";
import { expectAllowed, runs, search } from "./run";

const switches = fc.record({ reductions: fc.boolean(), deletion: fc.boolean(), simd: fc.boolean(), seed: fc.nat(9) });
const problems = fc
  .tuple(randomCostProblems({ maxReds: 11 }), fc.boolean())
  .map(([{ k, ...problem }, hasK]) => (hasK ? { ...problem, k } : problem));
const forAll = (check) => fc.assert(fc.property(problems, switches, check), runs(100));

describe.each([
  { bound: "separator", heuristic: false },
  { bound: "tree", heuristic: false },
  { bound: "ascent", heuristic: false },
  { bound: "cover", heuristic: false },
  { bound: "auto", heuristic: false },
  { bound: "auto", heuristic: true },
])("with costs, bound $bound and heuristic $heuristic", (mode) => {
  it("finds the most coverage within a budget", () =>
    forAll(({ share, ...problem }, options) => {
      const optimum = mostCovered(problem);
      const { selection, bound, finished } = search(problem, { ...mode, ...options });
      expect(finished).toBe(true);
      expect(selection === null).toBe(optimum === -Infinity);
      expect(bound === -Infinity).toBe(optimum === -Infinity);
      if (!selection) return;
      expectAllowed(problem, selection);
      expect(bound).toBe(coverageOf(problem.instance, selection));
      expect(bound).toBeGreaterThanOrEqual(optimum * (1 - 2e-12));
    }));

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
