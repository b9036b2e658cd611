import { type Adjacency, PairList, rowOf, type Steps, type WorkMeter } from "@conrbds/core";
import { checkProblem } from "@conrbds/core/internal";
import {
  estimateOutTree,
  fewestVerticesSteps,
  type IndexedTree,
  type OutTreeProblem,
  outTreeSteps,
} from "@conrbds/steiner";
import type { Decision, Finding } from "./decision";
import { handOver } from "./hand-over";

export function toFinding({ status, vertices }: IndexedTree, redCount: number): Finding {
  if (status === "optimal") return { status: "found", selection: vertices.filter((vertex) => vertex < redCount) };
  return { status: status === "infeasible" ? "none" : "stopped", selection: null };
}

/**
 * At most k reds, connected, that hold the required ones, whatever they cover: a Steiner tree.
 * @internal
 */
export function* joinRequired(decision: Decision, meter: WorkMeter): Steps<Finding> {
  checkProblem(decision);
  const { instance, k, required, forbidden } = decision;
  const { graph, reds } = instance;
  if (required.length > k) return { status: "none", selection: null };
  if (!graph || required.length < 2) return { status: "found", selection: [...required] };
  const excluded = new Uint8Array(reds.length);
  for (const red of forbidden) excluded[red] = 1;
  const size = { vertices: reds.length, arcs: graph.targets.length, terminals: required.length, maxVertices: k };
  const tree = yield* handOver<IndexedTree>(meter, {
    quick: fewestVerticesSteps({ graph, terminals: required, excluded, maxVertices: k }, meter),
    predict: () => estimateOutTree(size).steps,
    bounded: () => outTreeSteps(outTreeOnReds(decision), meter),
  });
  return toFinding(tree, reds.length);
}

/** Both directions of each edge between allowed reds. Without a graph, an extra vertex points to every red. */
function arcsBetweenReds({ instance: { graph, reds }, forbidden }: Decision): Adjacency {
  const banned = new Set(forbidden);
  const arcs = new PairList();
  for (let red = 0; red < reds.length; red++) {
    if (banned.has(red)) continue;
    if (!graph) arcs.add(reds.length, red);
    else for (const next of rowOf(graph, red)) if (!banned.has(next)) arcs.add(red, next);
  }
  return arcs.toRows(reds.length + 1);
}

/** Its out-trees are the selections of at most k reds. */
export function outTreeOnReds(decision: Decision): OutTreeProblem & { maxCost: number } {
  const { instance, k, required } = decision;
  const roots = instance.graph ? (required.length > 0 ? [required[0]] : undefined) : [instance.reds.length];
  return { arcs: arcsBetweenReds(decision), terminals: required, roots, maxCost: instance.graph ? k : k + 1 };
}

/**
 * Finds at most k reds, connected, that hold the required ones and one of each group: a Steiner out-tree.
 * @internal
 */
export class GroupJoiner {
  private readonly problem: OutTreeProblem;

  constructor(decision: Decision) {
    this.problem = outTreeOnReds(decision);
  }

  /** No group may hold a forbidden red. */
  *join(groups: readonly ArrayLike<number>[], meter: WorkMeter): Steps<Finding> {
    return toFinding(yield* outTreeSteps({ ...this.problem, groups }, meter), this.problem.arcs.offsets.length - 2);
  }
}
