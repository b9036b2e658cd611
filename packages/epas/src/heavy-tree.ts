// Step 5. The paper asks for the maximum-weight k-tree, but its proof needs only one that weighs t. Branch and bound is
// far faster than Lemma 16 in practice but has no 2^O(k) bound, so it hands over once it has spent what the lemma would.

import type { Adjacency, Steps } from "@conrbds/core";
import { handOver } from "@conrbds/exact/internal";
import { type KTreeQuery, KTreeSolver } from "@conrbds/ktree";
import { byLemma16, estimateLemma16, hostOf, type Tree } from "./lemma-16";
import type { Run } from "./run";

function* lemma16({ meter, counts }: Run, graph: Adjacency, query: KTreeQuery): Steps<Tree> {
  const tree = yield* byLemma16(graph, query, meter);
  counts.lemma16Trees++;
  return tree;
}

/** A tree that reaches the query's floor, if there is one. Without shortcuts it is the heaviest. */
export function* findHeavyTree(run: Run, query: Required<KTreeQuery>): Steps<Tree> {
  const { decision, options, meter } = run;
  const { graph } = decision.instance;
  const solver = new KTreeSolver(graph);
  run.counts.trees++;
  // Without a graph the heaviest reds are the answer, and the solver only sorts them.
  if (!graph) return yield* solver.solve(query, meter);
  if (options.asPrinted) return yield* lemma16(run, graph, query);
  return yield* handOver<Tree>(meter, {
    quick: options.shortcuts === false ? solver.solve(query, meter) : solver.findAny(query, meter),
    predict: () => estimateLemma16(hostOf(graph, query), query.k),
    bounded: () => lemma16(run, graph, query),
  });
}
