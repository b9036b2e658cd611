import { OutOfReachError, PairList, Random, rowOf, runSteps, WorkMeter } from "@conrbds/core";
import { estimateOutTree, fewestVerticesSteps, outTreeSteps, steinerOutTree } from "@conrbds/steiner";
import { describe, expect, it } from "vitest";

const range = (length) => Array.from({ length }, (_, i) => i);
const solve = (problem, settings?) => runSteps(outTreeSteps(problem, new WorkMeter(), settings));

function randomProblem(seed, costed) {
  const random = new Random(seed);
  const n = 1 + random.below(costed ? 7 : 10);
  const pairs = new PairList();
  for (let i = random.below(3 * n + 1); i > 0; i--) pairs.add(random.below(n), random.below(n));
  const some = (most) => range(random.below(most + 1)).map(() => random.below(n));
  const arcs = pairs.toRows(n);
  return {
    arcs,
    terminals: some(5),
    groups: range(random.below(3)).map(() => [random.below(n), ...some(3)]),
    roots: random.below(2) ? [random.below(n), ...some(2)] : undefined,
    maxCost: random.below(3) ? undefined : random.below(9),
    arcCosts: costed ? Array.from(arcs.targets, () => random.below(4)) : undefined,
    vertexCosts: costed && random.below(2) ? range(n).map(() => random.below(3)) : undefined,
  };
}

const costOf = (problem, v) => problem.vertexCosts?.[v] ?? (problem.arcCosts ? 0 : 1);
const meetsGoals = ({ terminals, groups = [] }, has) => terminals.every(has) && groups.every((g) => g.some(has));

/** Grows every out-tree one arc at a time, keeping the cheapest for each set of vertices. */
function bruteForce(problem) {
  const { offsets, targets } = problem.arcs;
  const n = offsets.length - 1;
  const best = new Array(2 ** n).fill(Infinity);
  if (!problem.roots) best[0] = 0;
  for (const root of problem.roots ?? range(n)) best[1 << root] = costOf(problem, root);
  let least = Infinity;
  best.forEach((cost, set) => {
    const has = (v) => (set >> v) & 1;
    if (meetsGoals(problem, has) && cost <= (problem.maxCost ?? Infinity)) least = Math.min(least, cost);
    for (const v of range(n).filter(has)) {
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        const grown = set | (1 << targets[i]);
        best[grown] = Math.min(best[grown], cost + (problem.arcCosts?.[i] ?? 0) + costOf(problem, targets[i]));
      }
    }
  });
  return least;
}

describe("outTreeSteps", () => {
  it.each([
    ["recurrence", true],
    ["recurrence", false],
    ["convolution", false],
  ])("agrees with brute force by %s (costs: %s)", (method, costed) => {
    let trees = 0;
    for (let seed = 0; seed < 1500; seed++) {
      const problem = randomProblem(seed, costed);
      const tree = solve(problem, { method });
      const cost = bruteForce(problem);
      expect([seed, tree.status, tree.cost]).toEqual([seed, cost < Infinity ? "optimal" : "infeasible", cost]);
      if (tree.vertices.length === 0) continue;
      trees++;
      expect(meetsGoals(problem, (v) => tree.vertices.includes(v))).toBe(true);
      expect(problem.roots?.includes(tree.vertices[0]) ?? true).toBe(true);
      expect(new Set(tree.vertices).size).toBe(tree.edges.length + 1);
      tree.edges.forEach(([parent, child], i) => {
        expect(tree.vertices.slice(0, i + 1)).toContain(parent);
        expect(rowOf(problem.arcs, parent)).toContain(child);
        expect([tree.vertices[i + 1], problem.arcs.targets[tree.arcs[i]]]).toEqual([child, child]);
      });
    }
    expect(trees).toBeGreaterThan(500);
  });

  it("at a limit, gives a real tree and a true bound", () => {
    let stopgaps = 0;
    for (let seed = 0; seed < 1500; seed++) {
      const problem = { ...randomProblem(seed, seed % 2 === 0), maxCost: undefined };
      const setUp = new WorkMeter({ workLimit: 0 });
      runSteps(outTreeSteps(problem, setUp));
      const { stopgap } = runSteps(outTreeSteps(problem, new WorkMeter({ workLimit: setUp.work + 1 })));
      if (!stopgap) continue;
      stopgaps++;
      const { tree, bound } = stopgap;
      expect(bound).toBeLessThanOrEqual(bruteForce(problem));
      expect(tree.cost).toBeGreaterThanOrEqual(bruteForce(problem));
      expect(meetsGoals(problem, (v) => tree.vertices.includes(v))).toBe(true);
      expect(problem.roots?.includes(tree.vertices[0]) ?? true).toBe(true);
      tree.edges.forEach(([parent, child], i) => {
        expect(tree.vertices.slice(0, i + 1)).toContain(parent);
        expect(rowOf(problem.arcs, parent)).toContain(child);
      });
    }
    expect(stopgaps).toBeGreaterThan(300);
  });

  it.each([
    [2, 2],
    [(_edge, _hub, leaf) => 1 + Number(leaf), 12],
  ])("prices that tree and its bound in the caller's costs", (weight, bound) => {
    const graph = { edges: range(12).map((leaf) => ["hub", leaf]) };
    const options = { terminals: range(12), weight, method: "recurrence" };
    const { cost } = steinerOutTree(graph, options);
    expect(steinerOutTree(graph, { ...options, workLimit: 9000 })).toMatchObject({ status: "feasible", cost, bound });
  });

  const star = (leaves) => {
    const pairs = new PairList();
    for (const leaf of range(leaves)) pairs.add(leaves, leaf);
    return { arcs: pairs.toRows(leaves + 1), terminals: range(leaves) };
  };

  it("does about twice the work for each terminal by convolution, and three times by recurrence", () => {
    const growth = (method) => {
      const [fewer, more] = [13, 14].map((leaves) => {
        const meter = new WorkMeter();
        expect(runSteps(outTreeSteps(star(leaves), meter, { method })).cost).toBe(leaves + 1);
        return meter.work;
      });
      return more / fewer;
    };
    expect(growth("convolution")).toBeLessThan(2.4);
    expect(growth("recurrence")).toBeGreaterThan(2.4);
  });

  it("predicts convolution only for many terminals at unit cost", () => {
    const size = { vertices: 30, arcs: 90, maxVertices: 6 };
    expect(estimateOutTree({ ...size, terminals: 4 }).method).toBe("recurrence");
    expect(estimateOutTree({ ...size, terminals: 18 }).method).toBe("convolution");
    expect(estimateOutTree({ ...size, terminals: 18, unitCosts: false }).method).toBe("recurrence");
  });

  it("refuses a table that cannot fit, and never calls a spent budget infeasible", () => {
    expect(() => solve(star(40))).toThrow(OutOfReachError);
    expect(() => solve(star(10), { memoryLimit: 1000 })).toThrow(OutOfReachError);
    for (const method of ["recurrence", "convolution"] as const) {
      expect(runSteps(outTreeSteps(star(12), new WorkMeter({ workLimit: 9000 }), { method })).status).toBe("unknown");
    }
  });
});

it("fewestVerticesSteps agrees with brute force", () => {
  for (let seed = 0; seed < 1000; seed++) {
    const random = new Random(seed);
    const n = 1 + random.below(10);
    const pairs = new PairList();
    for (let i = random.below(2 * n + 1); i > 0; i--) pairs.add(random.below(n), random.below(n));
    const graph = pairs.toGraph(n);
    const terminals = range(random.below(6)).map(() => random.below(n));
    const excluded = Uint8Array.from(range(n), () => Number(random.below(10) === 0));
    const maxVertices = random.below(2) ? random.below(8) : undefined;
    const tree = runSteps(fewestVerticesSteps({ graph, terminals, excluded, maxVertices }, new WorkMeter()));
    const vertexCosts = Array.from(excluded, (out) => (out ? Infinity : 1));
    expect(tree.cost).toBe(bruteForce({ arcs: graph, terminals, vertexCosts, maxCost: maxVertices }));
    if (tree.status === "optimal") expect(tree.vertices).toEqual(expect.arrayContaining(terminals));
  }
});
