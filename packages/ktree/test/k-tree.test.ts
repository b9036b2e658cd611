import { indexGraph, Random, runSteps, WorkMeter } from "@conrbds/core";
import { KTreeSolver, maxWeightKTree, maxWeightKTreeAsync, maxWeightTreeCopy, rootedTrees } from "@conrbds/ktree";
import fc from "fast-check";
import { expect, test } from "vitest";
import { allSelections, connects } from "../../../testing/brute-force";

const drawWeight = {
  signed: (random) => random.below(15) - 7,
  sparse: (random) => (random.below(3) === 0 ? random.below(40) : 0),
  ties: (random) => random.below(2),
  decimal: (random) => (random.below(30) - 8) / 10,
  spread: (random) => (random.float() - 0.3) * 10 ** (random.below(9) - 4),
  huge: (random) => 2 ** 47 + random.below(4),
};

function draw({ seed, size, degree, kind }) {
  const random = new Random(seed);
  const weights = Float64Array.from({ length: size }, () => drawWeight[kind](random));
  const edges = Array.from({ length: (size * degree) / 2 }, () => [random.below(size), random.below(size)]);
  const graph = { nodes: [...weights].map((weight, node) => [node, { weight }]), edges };
  const [a, b, c, d] = random.shuffle([...weights.keys()]);
  const some = (nodes) => nodes.slice(0, random.below(2) * random.below(4)).filter((node) => node !== undefined);
  return {
    graph,
    weight: "weight",
    weights,
    adjacency: indexGraph(graph).adjacency,
    required: some([a, b, c]),
    forbidden: some([d]),
  };
}

const cases = (least, most, mostK) =>
  fc
    .record({
      seed: fc.nat(),
      size: fc.integer({ min: least, max: most }),
      degree: fc.constantFrom(2, 3, 5),
      kind: fc.constantFrom(...Object.keys(drawWeight)),
      k: fc.nat(mostK),
    })
    .map((shape) => ({ ...draw(shape), k: shape.k }));

const asInstance = ({ weights, adjacency }) => ({
  reds: [...weights],
  graph: adjacency,
  cover: { offsets: [...weights.keys(), weights.length], targets: [...weights.keys()] },
  weights,
});

function heaviest(given) {
  const within = allSelections({ ...given, instance: asInstance(given) }).filter(({ reds }) => reds.length <= given.k);
  return Math.max(...within.map(({ covered }) => covered));
}

function expectTree(given, result) {
  const nodes = result.nodes.map(Number);
  expect(new Set(nodes).size).toBe(nodes.length);
  expect(nodes.length).toBeLessThanOrEqual(given.k);
  expect(connects(asInstance(given), nodes)).toBe(true);
  expect(result.edges.length).toBe(Math.max(0, nodes.length - 1));
  expect(given.required.every((node) => nodes.includes(node))).toBe(true);
  expect(given.forbidden.some((node) => nodes.includes(node))).toBe(false);
  expect(nodes.reduce((sum, node) => sum + given.weights[node], 0)).toBeCloseTo(result.weight, 7);
}

function expectBest(given, result, best) {
  expect(result.status).toBe(best === -Infinity ? "infeasible" : "optimal");
  if (best === -Infinity) return;
  expectTree(given, result);
  expect(result.weight).toBeCloseTo(best, 5);
}

test("the three methods agree with brute force", () => {
  const property = fc.property(cases(1, 9, 6), (given) => {
    const best = heaviest(given);
    for (const method of ["branch-and-bound", "color-coding", "tree-isomorphism"]) {
      expectBest(given, maxWeightKTree(given.graph, { ...given, method }), best);
    }
  });
  fc.assert(property, { numRuns: 400 });
});

test("branch and bound agrees with colour coding on graphs where it must branch", () => {
  const property = fc.property(cases(15, 40, 7), (given) => {
    const options = { ...given, method: "color-coding", coloring: "random", error: 1e-6, k: Math.min(given.k, 6) };
    const { weight, status } = maxWeightKTree(given.graph, options);
    const result = maxWeightKTree(given.graph, { ...given, k: options.k });
    expectBest(given, result, status.endsWith("infeasible") ? -Infinity : weight);
  });
  fc.assert(property, { numRuns: 60 });
});

test("a floor, a work limit and a reused solver never give a false answer", () => {
  const property = fc.property(cases(8, 12, 13), fc.nat(4000), (given, workLimit) => {
    const best = heaviest(given);
    const stopped = maxWeightKTree(given.graph, { ...given, workLimit });
    if (stopped.stoppedBy) expect(stopped.bound).toBeGreaterThanOrEqual(best - 1e-7);
    else expectBest(given, stopped, best);
    if (stopped.status === "feasible") expectTree(given, stopped);

    const solver = new KTreeSolver(given.adjacency);
    const excluded = Uint8Array.from(given.weights, (_, node) => +given.forbidden.includes(node));
    const solve = (atLeast) => runSteps(solver.solve({ ...given, excluded, atLeast }, new WorkMeter()));
    expect(solve(best + 0.5).vertices).toBeNull();
    // Weights that are not decimals are added in another order.
    const isDecimal = given.weights.every((weight) => Math.round(10 * weight) / 10 === weight);
    if (isDecimal) expect(solve(best).weight).toBe(best);
    else expect(solve(best).weight).toBeCloseTo(best, 10);
  });
  fc.assert(property, { numRuns: 400 });
});

test("random colourings miss the best tree no more often than stated, and never claim a proof", () => {
  const graph = { edges: [0, 1, 2, 3, 4].map((node) => [node, node + 1]) };
  const options = { k: 4, weight: { 0: 5, 3: 5, 5: 1 }, method: "color-coding", coloring: "random", error: 0.3 };
  const results = Array.from({ length: 1000 }, (_, seed) => maxWeightKTree(graph, { ...options, seed }));
  const misses = results.filter(({ weight }) => weight < 10).length;
  expect(misses).toBeGreaterThan(230);
  expect(misses).toBeLessThan(330);
  for (const result of results) expect(result).toMatchObject({ status: "feasible", bound: 11, errorProbability: 0.3 });
});

test("tree isomorphism finds the heaviest copy of a pattern", () => {
  const patterns = [1, 2, 3, 4, 5].flatMap((size) => [...rootedTrees(size)]);
  const property = fc.property(cases(1, 8, 0), fc.constantFrom(...patterns), (given, parents) => {
    const joined = (a, b) => connects(asInstance(given), [a, b]);
    let copies = [[]];
    for (const parent of parents) {
      copies = copies.flatMap((copy) =>
        [...given.weights.keys()]
          .filter((node) => !copy.includes(node) && !given.forbidden.includes(node))
          .filter((node) => parent < 0 || joined(node, copy[parent]))
          .map((node) => [...copy, node]),
      );
    }
    const weights = copies
      .filter((copy) => given.required.every((node) => copy.includes(node)))
      .map((copy) => copy.reduce((sum, node) => sum + given.weights[node], 0));
    const edges = [...parents].map((parent, node) => [`p${node}`, `p${parent}`]).slice(1);
    const result = maxWeightTreeCopy(given.graph, { nodes: ["p0"], edges }, given);
    expectBest({ ...given, k: parents.length }, result, Math.max(...weights));
    if (weights.length === 0) return;
    for (const [a, b] of edges) expect(joined(+result.mapping.get(a), +result.mapping.get(b))).toBe(true);
  });
  fc.assert(property, { numRuns: 300 });
});

test("an abort returns the best tree so far with a bound", async () => {
  const given = { ...draw({ seed: 1, size: 3000, degree: 4, kind: "signed" }), required: [], forbidden: [], k: 9 };
  const controller = new AbortController();
  const options = { ...given, method: "color-coding", coloring: "random", signal: controller.signal };
  const onProgress = ({ weight }) => weight > 0 && setTimeout(() => controller.abort());
  const result = await maxWeightKTreeAsync(given.graph, { ...options, onProgress });
  expect(result).toMatchObject({ status: "feasible", stoppedBy: "aborted", bound: 63 });
  expectTree(given, result);
});

test("bad input and tables that cannot fit are refused", () => {
  const { graph } = draw({ seed: 1, size: 100, degree: 4, kind: "signed" });
  expect(() => maxWeightKTree(graph, { k: 40, method: "color-coding" })).toThrow(/GB.*branch and bound/);
  expect(() => maxWeightKTree(graph, { k: 16, method: "tree-isomorphism" })).toThrow(/steps.*branch and bound/);
  expect(() => maxWeightKTree(graph, { k: 3, weight: "score" })).toThrow('No node has the attribute "score"');
  expect(() => maxWeightKTree(graph, { k: 3, weight: () => Number.NaN })).toThrow(/finite/);
  expect(() => maxWeightKTree(graph, { k: 3, required: [1], forbidden: ["1"] })).toThrow(/both/);
  expect(() => maxWeightKTree(graph, { k: 3, required: ["x"] })).toThrow(/not in the input/);
  expect(() => maxWeightTreeCopy(graph, graph)).toThrow(/not a tree/);
});

test("candidates hold every tree that reaches the floor, and with enough work nothing else", () => {
  const property = fc.property(cases(6, 11, 7), fc.constantFrom(0, 3000, 1e9), fc.nat(5), (given, work, below) => {
    const atLeast = Math.max(1, Math.floor(heaviest(given)) - below);
    fc.pre(given.weights.every((weight) => Number.isInteger(weight)));
    const trees = allSelections({ ...given, instance: asInstance(given) });
    const members = trees.flatMap(({ reds, covered }) => (reds.length <= given.k && covered >= atLeast ? reds : []));
    const excluded = Uint8Array.from(given.weights, (_, node) => +given.forbidden.includes(node));
    const query = { ...given, excluded, atLeast };
    const marked = runSteps(new KTreeSolver(given.adjacency).candidates(query, new WorkMeter(), work));
    expect(members.every((node) => marked[node])).toBe(true);
    if (work === 1e9) expect(marked.filter(Boolean).length).toBe(new Set(members).size);
  });
  fc.assert(property, { numRuns: 400 });
});

test("a search whose last node ends at the limit has still finished", () => {
  const graph = { edges: ["a", "b", "c"].map((leaf) => ["hub", leaf]) };
  const options = { k: 3, weight: () => 1, required: ["a", "b", "c"], workLimit: 0 };
  expect(maxWeightKTree(graph, options).status).toBe("infeasible");
});

test("without k it finds the heaviest set of any size, and edges may cost", () => {
  const property = fc.property(cases(1, 10, 0), (given) => {
    const { k, ...rest } = given;
    const all = { ...given, k: Infinity };
    expectBest(all, maxWeightKTree(given.graph, rest), heaviest(all));
  });
  fc.assert(property, { numRuns: 300 });
  const graph = {
    edges: [
      ["a", "b", 4],
      ["b", "c", 1],
      ["a", "c", 2],
      ["c", "d", 3],
    ],
  };
  const options = { nodeWeight: { a: 5, b: 4, c: -1, d: 2 }, edgeWeight: "weight" };
  expect(maxWeightKTree(graph, { ...options, nodeWeight: { ...options.nodeWeight, c: 0 } })).toMatchObject({
    weight: 6,
    edges: [
      ["a", "c"],
      ["c", "b"],
    ],
  });
  expect(maxWeightKTree(graph, { ...options, k: 2, edgeWeight: 3 })).toMatchObject({ weight: 6, nodes: ["a", "b"] });
  expect(maxWeightKTree(graph, { nodeWeight: options.nodeWeight }).weight).toBe(10);
});

test.each(["branch-and-bound", "color-coding"])(
  "%s is exact while the total fits, and says when it is not",
  (method) => {
    const graph = {
      edges: [
        ["a", "b"],
        ["b", "c"],
        ["c", "d"],
      ],
    };
    const solve = (nodeWeight) => maxWeightKTree(graph, { k: 2, nodeWeight, method });
    const fits = solve({ a: 3, b: 2 ** 52, c: 4, d: 1 });
    expect([fits.nodes, fits.weight, fits.tolerance]).toEqual([["b", "c"], 2 ** 52 + 4, undefined]);
    expect(solve({ a: 0.1, b: 0.2, d: 0.25 }).weight).toBe(0.3);
    const { weight, tolerance } = solve({ a: 3, b: 2 ** 54, c: 8, d: 1 });
    expect(tolerance).toBeGreaterThan(0);
    expect(weight + tolerance).toBeGreaterThanOrEqual(2 ** 54 + 8);
  },
);

test.each([
  [{ root: "a" }, /"required"/],
  [{ timelimit: 1 }, /"timeLimit"/],
  [{ weight: (attributes) => attributes.score ?? 0 }, /wrong order/],
  [{ nodeWeight: (attributes) => attributes.score }, /wrong order/],
  [{ nodeWeight: "score", edgeWeight: 1, method: "color-coding" }, /no edge costs/],
])("an option that would be misread is refused: %o", (options, message) => {
  const graph = {
    nodes: [
      ["a", { score: 2 }],
      ["b", { score: 2 }],
    ],
    edges: [["a", "b"]],
  };
  expect(() => maxWeightKTree(graph, { k: 2, ...options })).toThrow(message);
});
