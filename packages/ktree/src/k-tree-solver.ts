import { type Adjacency, Budget, type Steps } from "@conrbds/core";
import { TreeSearch } from "@conrbds/steiner/internal";
import { growTree } from "./grow-tree";
import { narrow, narrowByBounds } from "./narrow";
import { heaviestSet, isContradictory, KTreeOutcome, type KTreeQuery, type NarrowedQuery } from "./query";
import { problemOf, regionOf } from "./region";

/** About the least that one query spends. */
const STEPS_PER_VERTEX = 20;
const LEAST_SHARE_SETTLED = 0.1;

/** Exact maximum-weight k-trees on one graph, for any number of queries. Exponential in k at worst. */
export class KTreeSolver {
  /** Rows must be ascending and symmetric. `null` stands for the complete graph. */
  constructor(private readonly graph: Adjacency | null) {}

  *solve(query: KTreeQuery, budget: Budget, outcome = new KTreeOutcome()): Steps<KTreeOutcome> {
    const { graph } = this;
    if (isContradictory(query)) return outcome.finish();
    if (!graph) {
      budget.spend(8 * query.weights.length);
      outcome.offer(heaviestSet(query), query);
      return outcome.finish();
    }
    const narrowed = narrow(graph, query, budget);
    return narrowed ? yield* search(graph, narrowed, budget, outcome, false) : outcome.finish();
  }

  /** As `solve`, but it ends at the first tree that weighs `atLeast`, which is often far sooner. */
  *findAny(query: KTreeQuery & { atLeast: number }, budget: Budget): Steps<KTreeOutcome> {
    const { graph } = this;
    const isEmptyEnough = query.atLeast <= 0 && !query.required?.length;
    if (!graph || isEmptyEnough || isContradictory(query)) return yield* this.solve(query, budget);
    const outcome = new KTreeOutcome();
    const growsEnough = (within: NarrowedQuery): boolean => {
      const grown = growTree(graph, within, budget);
      return grown !== null && outcome.offer(grown, query);
    };
    // Each stage is far cheaper than the next, and most queries end before the last.
    let narrowed = narrow(graph, query, budget);
    if (narrowed && !growsEnough(narrowed)) {
      narrowed = yield* narrowByBounds(graph, narrowed, budget);
      if (narrowed && !growsEnough(narrowed)) yield* search(graph, narrowed, budget, outcome, true);
    }
    if (outcome.vertices) outcome.complete = true;
    return narrowed ? outcome : outcome.finish();
  }

  /**
   * Marks every vertex of every tree that weighs `atLeast`, which must be positive, and as few others as about
   * `mostWork` steps can manage.
   */
  *candidates(query: KTreeQuery & { atLeast: number }, budget: Budget, mostWork = 2e7): Steps<Uint8Array> {
    const { graph } = this;
    const marked = new Uint8Array(query.weights.length);
    if (isContradictory(query)) return marked;
    if (!graph || mostWork <= 0) return marked.map((_, v) => (query.excluded?.[v] ? 0 : 1));
    const deadline = budget.work + mostWork;
    const narrowed = narrow(graph, query, budget);
    const bounded = narrowed && (yield* narrowByBounds(graph, narrowed, budget));
    if (!bounded) return marked;
    const region = regionOf(graph, bounded);
    const solver = new KTreeSolver(region.graph);
    const { required, excluded } = region.query;
    const isWitnessed = new Uint8Array(excluded.length);
    // A query passes over the region and settles k vertices at most. Settling a mere few is not worth the work.
    const isWorthAsking = (STEPS_PER_VERTEX * bounded.left ** 2) / query.k < mostWork / LEAST_SHARE_SETTLED;
    for (let v = 0; isWorthAsking && v < excluded.length && budget.work < deadline && !budget.exhausted(); v++) {
      if (isWitnessed[v]) continue;
      const share = new Budget({ workLimit: (deadline - budget.work) / 2 });
      const through = { ...region.query, required: [...new Set([v, ...required])] };
      const { vertices, complete } = yield* charging(solver.findAny(through, share), share, budget);
      for (const member of vertices ?? []) isWitnessed[member] = 1;
      if (complete && !vertices) excluded[v] = 1;
    }
    for (const [place, v] of region.vertices.entries()) marked[v] = 1 - excluded[place];
    return marked;
  }
}

/** The solver of `@conrbds/steiner`, on what is left of the graph. */
function* search(
  graph: Adjacency,
  query: NarrowedQuery,
  budget: Budget,
  outcome: KTreeOutcome,
  takesAny: boolean,
): Steps<KTreeOutcome> {
  const region = regionOf(graph, query);
  budget.spend(8 * query.weights.length);
  const solver = new TreeSearch(problemOf(region), { takesAny });
  for (let run = solver.run(budget), known = Infinity; ; yield) {
    const step = run.next();
    const tree = solver.cost < known ? solver.tree() : undefined;
    known = solver.cost;
    // The search adds exactly, so it alone decides what is heavier and what reaches the floor.
    if (tree) outcome.vertices = tree.vertices.map((v) => region.vertices[v]).sort((a, b) => a - b);
    if (tree) outcome.weight = 0 - solver.costOf(tree);
    outcome.bound = Math.max(outcome.weight, 0 - solver.bound);
    if (step.done) return step.value.stoppedBy ? outcome : outcome.finish();
  }
}

/** Runs work that has a `share` of its own, charges the whole budget for it, and stops it when that is exhausted. */
export function* charging<Value>(steps: Steps<Value>, share: Budget, budget: Budget): Steps<Value> {
  for (let charged = 0; ; charged = share.work) {
    const step = steps.next();
    const pause = budget.spend(share.work - charged);
    if (step.done) return step.value;
    if (!pause) continue;
    yield;
    if (budget.exhausted()) share.stoppedBy = budget.stoppedBy;
  }
}
