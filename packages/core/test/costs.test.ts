import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { costOf } from "../../../testing/brute-force";
import { randomCostProblems } from "../../../testing/random-problems";
import {
  createInstance,
  dominatingSet,
  hittingSet,
  maxCoverage,
  resolveProblem,
  selectionCost,
  toGraphology,
  verify,
  vertexCover,
  withCosts,
} from "../src";
import { inSteps, isWithinBudget } from "../src/internal";

const graph = { edges: ["ab", "bc"].map((ends) => [...ends]) };
const priced = (a, b, c) => dominatingSet(graph, { costs: { a, b, c } });

describe("costs on an instance", () => {
  it("come by name, with a default, and stay when the instance is reused", () => {
    const instance = createInstance({ graph, cover: { a: ["x"] }, costs: { b: 0.5 }, defaultCost: 2 });
    for (const each of [instance, dominatingSet(instance), vertexCover(instance), maxCoverage(instance)]) {
      expect([...each.costs]).toEqual([2, 0.5, 2]);
    }
    expect(toGraphology(instance).getNodeAttribute("b", "cost")).toBe(0.5);
    expect(dominatingSet(graph)).not.toHaveProperty("costs");
  });

  it("are refused with the red's name", () => {
    const plain = dominatingSet(graph);
    expect(() => priced(1, -1, 1)).toThrow('The cost of "b" is -1');
    expect(() => withCosts(plain, { a: 1, b: 1 })).toThrow('"c" has no cost');
    expect(() => withCosts(plain, { d: 1 })).toThrow('"d" is not in the input');
    expect(() =>
      withCosts(
        plain,
        [1, 2].map((cost) => ["a", cost]),
      ),
    ).toThrow('"a" has two costs');
    expect(() => priced(1e308, 1e308, 0)).toThrow("The costs add up");
    expect(() => hittingSet(priced(1, 2, 3))).toThrow("chooses elements");
  });

  it("are not taken from the question", () => {
    const costs = { a: 1, b: 2, c: 3 };
    expect(() => resolveProblem(dominatingSet(graph), { budget: 2, costs })).toThrow("Give costs to the instance");
    expect(() => resolveProblem(priced(1, 1, 3), { budget: 2, costs })).toThrow("Give costs to the instance");
    expect(resolveProblem(priced(1, 2, 3), { budget: 2, costs }).budget).toBe(2);
  });
});

describe("a budget", () => {
  it("is met by decimals that add up to it, and missed by a cent", () => {
    const instance = priced(0.1, 0.2, 0.01);
    expect(verify(instance, ["a", "b"], { budget: 0.3 })).toMatchObject({ valid: true, cost: 0.3 });
    expect(verify(instance, ["a", "b", "c"], { budget: 0.3 }).violations).toEqual([
      "It costs 0.31, more than the budget of 0.3.",
    ]);
  });

  it("is not blurred by one huge cost", () => {
    const instance = priced(1 / 3, 1 / 7, 1e18);
    const verdict = verify(instance, ["a", "b"], { budget: 1 / 3 + 1 / 7 });
    expect(verdict.valid).toBe(true);
    expect(verdict.costTolerance).toBeLessThan(1e-13);
    expect(verify(instance, ["a", "b"], { budget: 0.476 }).valid).toBe(false);
    expect(verify(instance, ["b"], { budget: 0 }).valid).toBe(false);
  });

  it("becomes a k where all reds cost the same", () => {
    const kOf = (instance, question) => inSteps(resolveProblem(instance, question)).k;
    expect(kOf(dominatingSet(graph), { budget: 2.9 })).toBe(2);
    expect(kOf(priced(0.1, 0.1, 0.1), { budget: 0.3 })).toBe(3);
    expect(kOf(priced(0.1, 0.1, 0.1), { budget: 0.3, k: 1 })).toBe(1);
    expect(kOf(priced(1 / 3, 1 / 3, 1 / 3), { budget: 2 / 3 })).toBe(2);
    expect(kOf(priced(0, 0, 0), { budget: 0 })).toBe(3);
  });

  it("admits the same selections in steps as by plain sums", () => {
    fc.assert(
      fc.property(randomCostProblems(), fc.nat(1023), ({ instance, budget }, mask) => {
        const reds = [...instance.reds.keys()].filter((red) => (mask >> red) & 1);
        const problem = resolveProblem(instance, { budget });
        const fits = costOf(instance, reds) <= budget * (1 + 1e-14);
        expect(selectionCost(instance, reds)).toBe(costOf(instance, reds));
        expect(isWithinBudget(problem, reds)).toBe(fits);
        const stepped = inSteps(problem);
        expect(isWithinBudget(stepped, reds) && reds.length <= (stepped.k ?? Infinity)).toBe(fits);
      }),
      { numRuns: 500 },
    );
  });
});
