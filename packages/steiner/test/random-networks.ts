import { Random, runSteps, WorkMeter } from "@conrbds/core";
import { solveByTable } from "../src/search/table-search";

export const firstSeed = 1e6 * Number(process.env.PROPERTY_SEED ?? 0);
export const range = (length) => Array.from({ length }, (_, i) => i);

/** Sparse, dense or bipartite, with ties, zero costs, loops, parallel edges and sometimes vertex costs. */
export function randomCase(seed, mostVertices, mostTerminals) {
  const random = new Random(seed);
  const n = 2 + random.below(mostVertices - 1);
  const [least, spread] = [
    [0, 3],
    [1, 1],
    [1, 4],
    [20, 10],
    [0, 100],
  ][random.below(5)];
  const terminals = range(Math.min(n - 1, 1 + random.below(mostTerminals)));
  const firstHead = random.below(2) * terminals.length;
  const edges = range(Math.floor(n * (1 + 3 * random.float()))).map(() => [
    random.below(n),
    firstHead + random.below(n - firstHead),
    least + random.below(spread),
  ]);
  const weighted = random.below(3) === 0;
  return { terminals, edges, weights: range(n).map(() => (weighted ? random.below(least + spread) : 0)) };
}

export function toProblem({ terminals, edges, weights }) {
  return {
    ends: Int32Array.from(edges.flatMap((edge) => edge.slice(0, 2))),
    lengths: Float64Array.from(edges, (edge) => edge[2]),
    weights: Float64Array.from(weights),
    terminals,
  };
}

/** Without prizes or capacity, by the recurrence, which shares no code with the solver and is checked by brute force. */
export function optimumOf(problem) {
  const { tree } = runSteps(solveByTable(problem, new WorkMeter(), { method: "recurrence" }));
  return tree ? costOf(problem, tree) : Infinity;
}

const sum = (list, values) => list.reduce((total, i) => total + values[i], 0);
export const costOf = ({ lengths, weights }, { vertices, edges }) => sum(edges, lengths) + sum(vertices, weights);

const USAGES = [
  () => 1,
  (random) => random.below(3),
  (random) => random.below(4) * 1500,
  (random) => random.below(4) * 1000 ** random.below(5),
  (random) => random.below(3) * 2 ** 47 + random.below(3),
];

/** Any of prizes, terminals, directions, roots, excluded vertices, capacity and a most number of vertices. */
export function randomProblem(seed, mostVertices) {
  const random = new Random(seed, 1);
  const maybe = (value) => (random.below(3) === 0 ? value : undefined);
  const problem = toProblem(randomCase(seed, mostVertices, 4));
  const vertices = range(problem.weights.length);
  if (random.below(4) === 0) problem.lengths.fill(random.below(3));
  const scale = 3 + 3 * Math.max(...problem.lengths);
  const share = [0, 0.3, 0.5, 0.9][random.below(4)];
  const weights = problem.weights.map(() =>
    random.float() < share ? -1 - random.below(scale) : random.below(scale) >> 1,
  );
  const kind = random.below(USAGES.length);
  const oneWay = maybe(Uint8Array.from(problem.lengths, () => Math.sign(random.below(3))));
  const usages = Float64Array.from(vertices, () => USAGES[kind](random));
  // Some set of vertices fills the capacity, or misses it by one.
  const filling = vertices.filter(() => random.below(2));
  const capacity = Math.max(0, sum(filling, usages) - random.below(2));
  return {
    ...problem,
    weights,
    terminals: share > 0 && random.below(2) ? [] : problem.terminals,
    oneWay,
    roots: oneWay && random.below(2) ? range(1 + random.below(2)).map((i) => vertices.length - 1 - i) : undefined,
    excluded: maybe(Uint8Array.from(vertices, () => +(random.below(10) === 0))),
    resource: random.below(2) ? undefined : { usages, capacity, mostVertices: maybe(random.below(vertices.length)) },
  };
}

/** For every set of vertices, the cheapest tree on it: some vertex is a leaf, on the cheapest tree of the others. */
export function allTrees({ ends, lengths, weights, terminals, oneWay, roots, excluded, resource }) {
  const vertices = range(weights.length);
  const arcsInto = vertices.map(() => []);
  ends.forEach((head, end) => {
    if (end % 2 || !oneWay?.[end >> 1]) arcsInto[head].push([ends[end ^ 1], lengths[end >> 1]]);
  });
  const costs = new Float64Array(2 ** weights.length).fill(Infinity);
  const trees = terminals.length === 0 && !roots ? [{ members: [], cost: 0 }] : [];
  for (let set = 1; set < costs.length; set++) {
    const members = vertices.filter((v) => (set >> v) & 1);
    if (members.some((v) => excluded?.[v]) || (resource && sum(members, resource.usages) > resource.capacity)) continue;
    if (members.length > resource?.mostVertices) continue;
    if (members.length === 1 && (roots?.includes(members[0]) ?? true)) costs[set] = weights[members[0]];
    for (const leaf of members) {
      const rest = set ^ (1 << leaf);
      for (const [tail, length] of arcsInto[leaf]) {
        if ((rest >> tail) & 1) costs[set] = Math.min(costs[set], costs[rest] + length + weights[leaf]);
      }
    }
    if (costs[set] < Infinity && terminals.every((v) => (set >> v) & 1)) trees.push({ members, cost: costs[set] });
  }
  return trees;
}

export const bruteForce = (problem) => allTrees(problem).reduce((least, { cost }) => Math.min(least, cost), Infinity);
