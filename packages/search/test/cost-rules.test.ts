// The rules that only costs bring, each by itself: it fires, and it keeps the optimum.
import { runSteps } from "@conrbds/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { allSelections, costOf, mostCovered } from "../../../testing/brute-force";
import { drawInstance, randomCostProblems, withDrawnCosts } from "../../../testing/random-problems";
import { SeparatorBound } from "../src/bounds/separator/bound";
import { SurrogateSearch } from "../src/bounds/surrogate";
import { IN } from "../src/kernel/kernel";
import { Reducer } from "../src/reductions/reducer";
import { bestWithinBudget } from "./medium";
import { rootOf, runs } from "./run";

const rooted = (costs) =>
  randomCostProblems({ maxReds: 10, weights: ["integer"], costs: [costs] })
    .map(({ instance, budget }) => ({ instance, budget: Math.floor(budget), required: [0], forbidden: [] }))
    .filter((problem) => mostCovered(problem) >= 0);

it("keeps exactly the reds that some selection within the budget holds", () => {
  let dropped = 0;
  const property = fc.property(rooted("small"), (problem) => {
    const { instance, budget } = problem;
    const { kernel } = rootOf(problem, { reductions: false });
    const selections = allSelections(problem).map(({ reds }) => reds);
    const affordable = new Set(selections.filter((reds) => costOf(instance, reds) <= budget).flat());
    expect(new Set([0, ...kernel.origins.subarray(0, kernel.redCount)])).toEqual(affordable);
    dropped += new Set(selections.flat()).size - affordable.size;
  });
  fc.assert(property, runs(60));
  expect(dropped).toBeGreaterThan(0);
});

it("fixes in reds that cost nothing, and loses no coverage", () => {
  let fixed = 0;
  const property = fc.property(rooted("zeros"), (problem) => {
    const { state, kernel, marked } = rootOf(problem);
    runSteps(new Reducer(state).apply(kernel));
    // Nothing is needed yet, so no other rule fixes a red.
    const costless = marked(IN);
    expect(costOf(problem.instance, costless)).toBe(0);
    expect(mostCovered({ ...problem, required: [0, ...costless] })).toBe(mostCovered(problem));
    fixed += costless.length;
  });
  fc.assert(property, runs(60));
  expect(fixed).toBeGreaterThan(0);
});

it("finds a surrogate multiplier with a tighter bound than the first, and every such bound is true", () => {
  let tightened = 0;
  for (let seed = 0; seed < 8; seed++) {
    const instance = withDrawnCosts(drawInstance({ seed, reds: 30, degree: 4, kind: "dominating" }), seed, "small");
    const problem = { instance, k: 5, budget: seed % 2 ? 9 : 40, required: [], forbidden: [] };
    const { state, node } = rootOf(problem, { deletion: false });
    const [bound, surrogate] = [new SeparatorBound(state), new SurrogateSearch()];
    const bounds = [];
    node.isRoot = true;
    do {
      runSteps(bound.tighten(node, Infinity, false));
      bounds.push(node.bound);
    } while (surrogate.retries(node, bound, state.goal));
    expect(node.bound).toBeGreaterThanOrEqual(bestWithinBudget(problem).covered);
    if (node.bound < bounds[0] - 1) tightened++;
  }
  expect(tightened).toBeGreaterThan(2);
});
