import { indexGraph, Random } from "@conrbds/core";
import { maxWeightKTree, maxWeightTreeCopy } from "@conrbds/ktree";
import fc from "fast-check";
import { expect, test } from "vitest";
import { allSelections } from "../../../testing/brute-force";

/** In hundredths, so that the brute force adds exactly. */
const drawCents = {
  equal: () => 10,
  free: () => 0,
  some: (random) => 100 * random.below(3),
  decimal: (random) => 10 * random.below(8),
  spread: (random) => random.below(4) * 1000 ** random.below(4),
  huge: (random) => 100 * (random.below(3) * 2 ** 40 + random.below(3)),
};
const sum = (nodes, values) => nodes.reduce((total, node) => total + values[node], 0);

test("within a budget, with or without k, it agrees with brute force", () => {
  const seen = new Set();
  const property = fc.property(fc.nat(), fc.constantFrom(...Object.keys(drawCents)), (seed, kind) => {
    const random = new Random(seed);
    const nodes = [...Array(1 + random.below(10)).keys()];
    const weights = nodes.map(() => random.below(20) - 4);
    const cents = nodes.map(() => drawCents[kind](random));
    const edges = [...nodes, ...nodes].map(() => [random.below(nodes.length), random.below(nodes.length)]);
    const graph = { nodes: nodes.map((node) => [node, { weight: weights[node], cost: cents[node] / 100 }]), edges };
    const filling = nodes.filter(() => random.below(2));
    const most = Math.max(0, sum(filling, cents) - random.below(2) * (kind === "huge" ? 100 : 1));
    const k = random.below(2) ? undefined : random.below(6);
    const required = nodes.filter(() => random.below(10) === 0);

    const cover = { offsets: [...nodes, nodes.length], targets: nodes };
    const instance = { reds: nodes, graph: indexGraph(graph).adjacency, cover, weights };
    const trees = allSelections({ instance, required, forbidden: [] });
    const inBudget = trees.filter(({ reds }) => sum(reds, cents) <= most);
    const hasSize = ({ reds }) => reds.length <= (k ?? Infinity);
    const heaviest = (list) => Math.max(...list.map(({ covered }) => covered));
    const best = heaviest(inBudget.filter(hasSize));
    if (best < Math.min(heaviest(inBudget), heaviest(trees.filter(hasSize)))) seen.add("both bind");

    const result = maxWeightKTree(graph, { budget: most / 100, k, required });
    seen.add(result.status);
    expect(result.status).toBe(best === -Infinity ? "infeasible" : "optimal");
    if (best === -Infinity) return;
    const chosen = result.nodes.map(Number).sort((a, b) => a - b);
    expect(result).toMatchObject({ weight: best, cost: sum(chosen, cents) / 100 });
    expect(inBudget.filter(hasSize).map(({ reds }) => reds)).toContainEqual(chosen);
  });
  fc.assert(property, { numRuns: 600 });
  expect(seen).toEqual(new Set(["both bind", "optimal", "infeasible"]));
});

const path = {
  edges: [
    ["a", "b"],
    ["b", "c"],
  ],
};
const solve = (options) => maxWeightKTree(path, { nodeWeight: { a: 3, b: 2, c: 2 }, ...options });

test("costs come in any form that weights do, and need no budget", () => {
  expect(solve({ nodeCost: { a: 0.1, b: 0.2, c: 1 }, budget: 0.3 })).toMatchObject({ weight: 5, cost: 0.3 });
  expect(solve({ nodeCost: new Map([["a", 9]]), defaultCost: 1, budget: 2 }).nodes).toEqual(["b", "c"]);
  expect(solve({ nodeCost: (key) => (key === "a" ? 2 : 1) })).toMatchObject({ weight: 7, cost: 4 });
  expect(solve({ nodeCost: 0.5, budget: 1.2, method: "color-coding" })).toMatchObject({ weight: 5, cost: 1 });
  expect(solve({})).not.toHaveProperty("cost");
});

test("costs that must be rounded lose no tree, and say so", () => {
  const result = solve({ nodeCost: { a: 1 / 3, b: Math.PI, c: 1e30 }, budget: 1 / 3 + Math.PI });
  expect(result).toMatchObject({ status: "optimal", weight: 5, cost: 1 / 3 + Math.PI });
  expect(result.costTolerance).toBeGreaterThan(0);
  expect(result.costTolerance).toBeLessThan(1e-12);
});

test("large loads with many digits still give a strong bound", () => {
  const random = new Random(1);
  const nodes = [...Array(300).keys()].map((node) => [node, { weight: random.float(), cost: 0.2 + random.float() }]);
  const edges = [...nodes, ...nodes].map(([node]) => [node, random.below(300)]);
  expect(maxWeightKTree({ nodes, edges }, { budget: 8, workLimit: 1e8 }).status).toBe("optimal");
});

test.each([
  [{ budget: 2 }, /No node has the attribute "cost"/],
  [{ budget: 2, nodeCost: { a: 1, b: 1 } }, /"c" has no cost.*defaultCost/],
  [{ budget: 2, nodeCost: { a: -1 }, defaultCost: 1 }, /cost of node "a" is -1/],
  [{ budget: -1, nodeCost: 1 }, /budget/],
  [{ budget: 2, costs: { a: 1 } }, /"nodeCost"/],
  [{ budget: 2, nodeCost: { a: 2 }, defaultCost: 1, k: 2, method: "color-coding" }, /unequal costs/],
])("bad costs are refused: %o", (options, message) => {
  expect(() => solve(options)).toThrow(message);
});

test("a copy of a pattern takes no budget", () => {
  expect(() => maxWeightTreeCopy(path, path, { nodeWeight: 1, budget: 1 })).toThrow(/cannot be limited/);
});
