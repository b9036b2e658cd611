import { PairList, runSteps, WorkMeter } from "@conrbds/core";
import {
  fewestVerticesSteps,
  InputError,
  steinerOutTree,
  steinerOutTreeAsync,
  steinerTree,
  steinerTreeAsync,
} from "@conrbds/steiner";
import { MultiGraph } from "graphology";
import { describe, expect, it } from "vitest";
import { bruteForce, optimumOf, randomCase, range, toProblem } from "./random-networks";

const graphOf = ({ edges, weights }) => ({ nodes: weights.map((price, v) => [v, { price }]), edges });
const solve = (problem, options = {}) =>
  steinerTree(graphOf(problem), { terminals: problem.terminals, nodeWeight: "price", ...options });

function expectTree({ terminals, edges, weights }, result) {
  expect(result.nodes).toEqual(expect.arrayContaining(terminals.map(String)));
  expect(new Set(result.nodes).size).toBe(result.edges.length + 1);
  let cost = result.nodes.reduce((sum, v) => sum + weights[v], 0);
  result.edges.forEach(([parent, child], i) => {
    expect([result.nodes.indexOf(parent) <= i, result.nodes[i + 1]]).toEqual([true, child]);
    const joins = ([u, v]) => [`${u} ${v}`, `${v} ${u}`].includes(`${parent} ${child}`);
    cost += Math.min(...edges.filter(joins).map((edge) => edge[2]));
  });
  expect(cost).toBeCloseTo(result.cost, 8);
}

/** A hypercube whose even corners are the terminals: its bounds are weak. */
function hypercube(dimension) {
  const corners = range(2 ** dimension);
  return {
    edges: corners.flatMap((v) => range(dimension).map((bit) => [v, v ^ (1 << bit), 1])),
    terminals: corners.filter((v) => v.toString(2).replaceAll("0", "").length % 2 === 0),
    weights: corners.map(() => 0),
  };
}

describe("steinerTree", () => {
  it("agrees with brute force", () => {
    for (const seed of range(500)) {
      const problem = randomCase(seed, 10, 6);
      const result = solve(problem);
      const cost = bruteForce(toProblem(problem));
      const status = cost < Infinity ? "optimal" : "infeasible";
      expect([seed, result]).toMatchObject([seed, { status, cost, bound: cost }]);
      if (cost < Infinity) expectTree(problem, result);
    }
  });

  it.each([1, 0.1, Math.PI, 1e-200, 1e200])("is exact, and bounds truly at any limit, with costs times %s", (unit) => {
    for (const seed of range(100)) {
      const problem = randomCase(seed, 60, 8);
      const optimum = optimumOf(toProblem(problem));
      if (optimum === Infinity) continue;
      const costs = { weight: ({ weight }) => weight * unit, nodeWeight: ({ price }) => price * unit };
      for (const workLimit of [Infinity, 400 * seed]) {
        const { cost, bound, ...result } = solve(problem, { ...costs, workLimit });
        expectTree(problem, { ...result, cost: cost / unit });
        expect(bound / unit).toBeLessThan(optimum + 1e-9);
        if (workLimit === Infinity || result.status === "optimal") expect(bound / unit).toBeCloseTo(optimum, 8);
      }
    }
  });

  it("is not blinded to small costs by a huge one", () => {
    const edges = [
      ...range(3).flatMap((v) => [
        [v, 3, 3e-9],
        [v, (v + 1) % 3, 5e-9],
      ]),
      [0, 4, 1e30],
      [4, 1, 1e30],
    ];
    const result = steinerTree({ edges }, { terminals: [0, 1, 2] });
    expect([result.cost, result.tolerance]).toEqual([9e-9, undefined]);
  });

  it("answers for no terminal and for one", () => {
    const graph = { edges: [["a", "b"]] } as const;
    expect(steinerTree(graph, { terminals: [] })).toEqual({
      status: "optimal",
      nodes: [],
      edges: [],
      cost: 0,
      bound: 0,
    });
    expect(steinerTree(graph, { terminals: ["b", "b"], nodeWeight: 2 })).toMatchObject({ nodes: ["b"], cost: 2 });
  });

  it("reports progress, and returns its best tree when aborted", async () => {
    const problem = hypercube(8);
    const controller = new AbortController();
    const onProgress = ({ bound }) => bound > 0 && setImmediate(() => controller.abort());
    const result = await steinerTreeAsync(problem, {
      terminals: problem.terminals,
      onProgress,
      signal: controller.signal,
    });
    expect(result).toMatchObject({ status: "feasible", stoppedBy: "aborted" });
    expect(result.bound).toBeLessThan(result.cost);
    expectTree(problem, result);
  });

  it("keeps within the memory limit", () => {
    expect(solve(hypercube(8), { memoryLimit: 5000 })).toMatchObject({ status: "feasible", stoppedBy: "memory-limit" });
  });

  it.each([
    [{ terminals: ["alpah"] }, 'Did you mean "alpha"'],
    [{ terminals: "alpha" }, "not a list"],
    [undefined, "not a list"],
    [{ terminals: [], weight: "length" }, 'from "alpha" to "beta" is missing'],
    [{ terminals: [], weight: -1 }, "is -1"],
    [{ terminals: [], nodeWeight: () => Number.NaN }, 'node "alpha" is NaN'],
    [{ terminals: [], nodeWeight: 1e308 }, "add up"],
  ])("refuses %o", (options, message) => {
    for (const method of [steinerTree, steinerOutTree]) {
      expect(() => method({ edges: [["alpha", "beta"]] }, options)).toThrow(message);
    }
  });
});

describe("steinerOutTree", () => {
  const graph = new MultiGraph();
  for (const node of "abcd") graph.addNode(node);
  graph.addDirectedEdge("a", "b", { length: 9 });
  graph.addDirectedEdge("a", "b", { length: 2 });
  graph.addUndirectedEdge("c", "b", { length: 1 });
  graph.addDirectedEdge("d", "c", { length: 1 });

  it("follows directions, and takes undirected edges both ways", async () => {
    const options = { terminals: ["b", "c"], weight: "length" };
    expect(steinerOutTree(graph, options).cost).toBe(1);
    expect(steinerOutTree(graph, { ...options, root: "a" })).toMatchObject({ nodes: ["a", "b", "c"], cost: 3 });
    expect(await steinerOutTreeAsync(graph, { ...options, roots: ["a", "d"] })).toMatchObject({ cost: 2 });
    expect(steinerOutTree(graph, { terminals: ["a", "d"] }).status).toBe("infeasible");
    expect(steinerTree(graph, { terminals: ["a", "d"], weight: "length" }).cost).toBe(4);
  });

  it("counts nodes by convolution, and only then", () => {
    const options = { terminals: ["a", "c"], method: "convolution" } as const;
    expect(steinerOutTree(graph, { ...options, weight: 0, nodeWeight: 1 }).cost).toBe(3);
    expect(() => steinerOutTree(graph, { ...options, weight: "length" })).toThrow(InputError);
  });
});

it("fewestVerticesSteps copes with many terminals", () => {
  const { edges, terminals, weights } = hypercube(4);
  const pairs = new PairList();
  for (const [u, v] of edges) pairs.add(u, v);
  const problem = { graph: pairs.toGraph(16), terminals };
  const size = (options) => runSteps(fewestVerticesSteps({ ...problem, ...options }, new WorkMeter())).cost;
  const optimum = bruteForce(toProblem({ edges, terminals, weights })) + 1;
  expect([size({}), size({ maxVertices: optimum }), size({ maxVertices: optimum - 1 })]).toEqual([
    optimum,
    optimum,
    Infinity,
  ]);
});

it("refuses options that it would otherwise ignore", () => {
  const graph = { edges: [["a", "b", { length: 2 }]] };
  expect(() => steinerTree(graph, { terminals: ["a", "b"], weights: "length" })).toThrow(/Did you mean "weight"/);
  expect(() => steinerTree(graph, { terminals: ["a"], root: "b" })).toThrow(/no root/);
});
