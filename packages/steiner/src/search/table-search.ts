// With few terminals and weak bounds, a plain table over their sets is quicker than any pruning.
import { PairList, type Steps, type WorkMeter } from "@conrbds/core";
import type { Context } from "../context";
import type { Network, Tree } from "../network/network";
import type { TreeProblem, TreeStatus } from "../network/problem";
import { estimateOutTree, type OutTreeEstimate, type OutTreeSettings } from "../tables/estimate";
import { outTreeSteps } from "../tables/out-tree";

interface TableOutcome {
  status: TreeStatus;
  tree?: Tree;
  bound: number;
}

/** `closed` marks the ends that may not be entered. Neither prizes nor capacity are allowed. */
export function* solveByTable(
  problem: TreeProblem & { closed?: Uint8Array },
  meter: WorkMeter,
  settings: OutTreeSettings,
): Steps<TableOutcome> {
  const { ends, lengths, weights, terminals, roots, oneWay, closed, excluded } = problem;
  const pairs = new PairList();
  for (let end = 0; end < ends.length; end++) {
    const isClosed = closed?.[end] || (end % 2 === 0 && oneWay?.[end >> 1]);
    if (!isClosed && !excluded?.[ends[end]] && !excluded?.[ends[end ^ 1]]) pairs.add(ends[end ^ 1], end);
  }
  const { offsets, targets: entered } = pairs.toRows(weights.length);
  const arcs = { offsets, targets: entered.map((end) => ends[end]) };
  // With equal costs the tree on the fewest vertices is the cheapest, and the convolution method applies.
  const isUniform = [lengths, weights].every((costs) => costs.every((cost) => cost === costs[0]));
  const costs = isUniform
    ? {}
    : { arcCosts: Float64Array.from(entered, (end) => lengths[end >> 1]), vertexCosts: weights };
  const allowed = roots?.filter((root) => !excluded?.[root]);
  const outcome = yield* outTreeSteps({ arcs, terminals, roots: allowed, ...costs }, meter, settings);
  const { status, stopgap } = outcome;
  if (status !== "optimal" && !stopgap) return { status, bound: 0 };
  const { vertices, arcs: used } = stopgap?.tree ?? outcome;
  const tree = { vertices, edges: used.map((arc) => entered[arc] >> 1) };
  if (!stopgap) return { status, tree, bound: 0 };
  const bound = isUniform ? stopgap.bound * weights[0] + (stopgap.bound - 1) * (lengths[0] ?? 0) : stopgap.bound;
  return { status: "feasible", tree, bound };
}

/** `undefined` if the network has prizes or limited capacity. */
export function estimateTable({ size, targets, terminals, prized, capacity }: Network): OutTreeEstimate | undefined {
  if (prized.length > 0 || capacity < Infinity) return undefined;
  return estimateOutTree({ vertices: size, arcs: targets.length, terminals: terminals.length - 1, unitCosts: false });
}

/** As `searchByBranching`. The table must fit. */
export function* searchByTable(network: Network, { meter, incumbent, memoryLimit }: Context): Steps<boolean> {
  const roots = [network.root < 0 ? network.terminals[0] : network.root];
  const { status, tree } = yield* solveByTable({ ...network, roots }, meter, { memoryLimit });
  if (tree) incumbent.offer(network, tree);
  return status === "optimal" || status === "infeasible";
}
