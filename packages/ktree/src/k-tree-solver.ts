import { type Adjacency, type Steps, WorkMeter } from "@conrbds/core";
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

  *solve(query: KTreeQuery, meter: WorkMeter, outcome = new KTreeOutcome()): Steps<KTreeOutcome> {
    const { graph } = this;
    if (isContradictory(query)) return outcome.finish();
    if (!graph) {
      meter.spend(8 * query.weights.length);
      outcome.offer(heaviestSet(query), query);
      return outcome.finish();
    }
    const narrowed = narrow(graph, query, meter);
    return narrowed ? yield* search(graph, narrowed, meter, outcome, false) : outcome.finish();
  }

  /** As `solve`, but it ends at the first tree that weighs `atLeast`, which is often far sooner. */
  *findAny(query: KTreeQuery & { atLeast: number }, meter: WorkMeter): Steps<KTreeOutcome> {
    const { graph } = this;
    const isEmptyEnough = query.atLeast <= 0 && !query.required?.length;
    if (!graph || isEmptyEnough || isContradictory(query)) return yield* this.solve(query, meter);
    const outcome = new KTreeOutcome();
    const growsEnough = (within: NarrowedQuery): boolean => {
      const grown = growTree(graph, within, meter);
      return grown !== null && outcome.offer(grown, query);
    };
    // Each stage is far cheaper than the next, and most queries end before the last.
    let narrowed = narrow(graph, query, meter);
    if (narrowed && !growsEnough(narrowed)) {
      narrowed = yield* narrowByBounds(graph, narrowed, meter);
      if (narrowed && !growsEnough(narrowed)) yield* search(graph, narrowed, meter, outcome, true);
    }
    if (outcome.vertices) outcome.complete = true;
    return narrowed ? outcome : outcome.finish();
  }

  /**
   * Marks every vertex of every tree that weighs `atLeast`, which must be positive, and as few others as about
   * `mostWork` steps can manage.
   */
  *candidates(query: KTreeQuery & { atLeast: number }, meter: WorkMeter, mostWork = 2e7): Steps<Uint8Array> {
    const { graph } = this;
    const marked = new Uint8Array(query.weights.length);
    if (isContradictory(query)) return marked;
    if (!graph || mostWork <= 0) return marked.map((_, v) => (query.excluded?.[v] ? 0 : 1));
    const deadline = meter.work + mostWork;
    const narrowed = narrow(graph, query, meter);
    const bounded = narrowed && (yield* narrowByBounds(graph, narrowed, meter));
    if (!bounded) return marked;
    const region = regionOf(graph, bounded);
    const solver = new KTreeSolver(region.graph);
    const { required, excluded } = region.query;
    const isWitnessed = new Uint8Array(excluded.length);
    // A query passes over the region and settles k vertices at most. Settling a mere few is not worth the work.
    const isWorthAsking = (STEPS_PER_VERTEX * bounded.left ** 2) / query.k < mostWork / LEAST_SHARE_SETTLED;
    for (let v = 0; isWorthAsking && v < excluded.length && meter.work < deadline && !meter.exhausted(); v++) {
      if (isWitnessed[v]) continue;
      const share = new WorkMeter({ workLimit: (deadline - meter.work) / 2 });
      const through = { ...region.query, required: [...new Set([v, ...required])] };
      const { vertices, complete } = yield* charging(solver.findAny(through, share), share, meter);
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
  meter: WorkMeter,
  outcome: KTreeOutcome,
  takesAny: boolean,
): Steps<KTreeOutcome> {
  const region = regionOf(graph, query);
  meter.spend(8 * query.weights.length);
  const solver = new TreeSearch(problemOf(region), { takesAny });
  for (let run = solver.run(meter), known = Infinity; ; yield) {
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

/** Runs work that has a `share` of its own, charges the whole meter for it, and stops it when that is exhausted. */
export function* charging<Value>(steps: Steps<Value>, share: WorkMeter, meter: WorkMeter): Steps<Value> {
  for (let charged = 0; ; charged = share.work) {
    const step = steps.next();
    const pause = meter.spend(share.work - charged);
    if (step.done) return step.value;
    if (!pause) continue;
    yield;
    if (meter.exhausted()) share.stoppedBy = meter.stoppedBy;
  }
}
