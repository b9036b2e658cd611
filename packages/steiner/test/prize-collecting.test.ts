import { Random } from "@conrbds/core";
import { prizeCollectingTree, prizeCollectingTreeAsync, steinerOutTree, steinerTree } from "@conrbds/steiner";
import { MultiGraph } from "graphology";
import { expect, it } from "vitest";
import { bruteForce, firstSeed, randomProblem, range } from "./random-networks";

function graphOf({ ends, lengths, weights, oneWay }, unit) {
  const graph = new MultiGraph();
  for (const [v, weight] of weights.entries()) graph.addNode(v, { prize: unit(0 - weight) });
  for (const [e, length] of lengths.entries()) {
    graph[oneWay?.[e] ? "addDirectedEdge" : "addUndirectedEdge"](ends[2 * e], ends[2 * e + 1], { cost: unit(length) });
  }
  return graph;
}

it.each([
  ["whole", (x) => x, true],
  ["decimal", (x) => x / 10, true],
  ["irrational", (x) => x * Math.PI, false],
])("agrees with brute force on %s costs", (_, unit, isExact) => {
  for (const seed of range(250).map((i) => firstSeed + i)) {
    const drawn = randomProblem(seed, 10);
    const root = seed % 3 ? drawn.roots?.[0] : 0;
    const terminals = root === undefined ? drawn.terminals : [root, ...drawn.terminals];
    const excluded = drawn.excluded?.map((isOut, v) => (terminals.includes(v) ? 0 : isOut));
    const problem = { ...drawn, terminals, excluded, resource: undefined, roots: root === undefined ? root : [root] };
    const result = prizeCollectingTree(graphOf(problem, unit), {
      nodeWeight: "prize",
      edgeWeight: (_edge, { cost }) => cost,
      root,
      terminals: drawn.terminals,
      forbidden: range(drawn.weights.length).filter((v) => excluded?.[v]),
      directed: drawn.oneWay !== undefined,
    });
    const cost = unit(drawn.weights.reduce((sum, weight) => sum - Math.min(0, weight), bruteForce(problem)));
    expect([seed, result.status]).toEqual([seed, cost < Infinity ? "optimal" : "infeasible"]);
    if (isExact) expect([seed, result.cost, result.tolerance]).toEqual([seed, cost, undefined]);
    else expect(result.cost).toBeCloseTo(cost, 9);
    if (root !== undefined && cost < Infinity) expect(result.nodes[0]).toBe(String(root));
  }
});

const path = {
  nodes: [
    ["a", { price: 0 }],
    ["b", { price: 9 }],
    ["c", { price: 0 }],
    ["d", { price: 2 }],
  ],
  edges: [
    ["a", "b"],
    ["b", "c"],
    ["a", "d", 2],
    ["d", "c", 2],
  ],
};
const ends = { terminals: ["a", "c"] };

it("keeps out of forbidden nodes", () => {
  for (const options of [{}, { method: "recurrence" }]) {
    expect(steinerOutTree(path, { ...ends, ...options, forbidden: ["b"] }).nodes).toEqual(["a", "d", "c"]);
  }
  expect(steinerTree(path, { ...ends, forbidden: ["b"] }).nodes).toEqual(["a", "d", "c"]);
  expect(steinerTree(path, { ...ends, forbidden: ["b", "d"] }).status).toBe("infeasible");
  expect(() => steinerTree(path, { ...ends, forbidden: ["a"] })).toThrow(/both required and forbidden/);
});

it.each([
  "price",
  { b: 9, d: 2 },
  new Map([
    ["b", 9],
    ["d", 2],
  ]),
  (_key, attributes) => attributes.price ?? 0,
  (attributes) => attributes.price ?? 0,
  (key) => ({ b: 9, d: 2 })[key] ?? 0,
  (_attributes, key) => ({ b: 9, d: 2 })[key] ?? 0,
])("takes a node's cost as %s", (nodeWeight) => {
  expect(steinerTree(path, { ...ends, nodeWeight }).cost).toBe(6);
});

it.each([
  [steinerTree, { ...ends, prizes: { a: 1 } }, /prizeCollectingTree/],
  [steinerTree, { ...ends, groups: [["a"]] }, /not supported/],
  [steinerTree, { ...ends, timelimit: 1 }, /"timeLimit"/],
  [steinerTree, { ...ends, edgeWeight: (attributes) => attributes.weight ?? 1 }, /wrong order/],
  [steinerTree, { ...ends, weight: 1, edgeWeight: 2 }, /Drop one/],
  [steinerTree, { ...ends, gap: 5 }, /below 1/],
  [prizeCollectingTree, { prizes: { a: 1 } }, /"nodeWeight"/],
  [prizeCollectingTree, { nodeWeight: (attributes) => attributes.price ?? 0 }, /wrong order/],
  [prizeCollectingTree, {}, /No node has the attribute "weight"/],
])("refuses what it would misread: %# %o", (solve, options, message) => {
  expect(() => solve(path, options)).toThrow(message);
});

function randomNetwork(size, terminalCount) {
  const random = new Random(1);
  const edges = range(6 * size).map((i) => [
    i % size,
    i < size ? (i + 1) % size : random.below(size),
    1 + random.below(9),
  ]);
  return { edges, terminals: range(terminalCount).map((i) => 3 * i) };
}

it("solves directed trees with more terminals than a table could hold", () => {
  const { edges, terminals } = randomNetwork(300, 60);
  const both = {
    edges: edges.flatMap(([u, v, cost]) => [
      [u, v, cost],
      [v, u, cost],
    ]),
  };
  const { cost } = steinerTree({ edges }, { terminals });
  expect(steinerOutTree(both, { terminals })).toMatchObject({ status: "optimal", cost });
  expect(steinerOutTree({ edges }, { terminals, root: 0 })).toMatchObject({ status: "optimal" });
});

it("stops at a gap", async () => {
  const { edges, terminals } = randomNetwork(300, 60);
  const nodeWeight = new Map(terminals.map((v) => [v, 8]));
  const quick = await prizeCollectingTreeAsync({ edges }, { nodeWeight, gap: 0.2 });
  const { cost } = prizeCollectingTree({ edges }, { nodeWeight });
  expect(quick).toMatchObject({ status: "feasible", stoppedBy: "gap" });
  expect([0.8 * quick.cost <= quick.bound, quick.bound <= cost]).toEqual([true, true]);
});
