import { type Adjacency, type Problem, quoteName, type Steps, selectionCost } from "@conrbds/core";
import { costingOf, isWithinBudget, ShortestPaths } from "@conrbds/core/internal";

/** Reds on a shortest path from `start` to each red, both ends counted; −1 where there is none. */
function pathSizesFrom({ offsets, targets }: Adjacency, start: number, excluded?: Uint8Array): Int32Array {
  const sizes = new Int32Array(offsets.length - 1).fill(-1);
  const queue = new Int32Array(sizes.length);
  queue[0] = start;
  sizes[start] = 1;
  for (let head = 0, tail = 1; head < tail; head++) {
    const red = queue[head];
    for (let i = offsets[red]; i < offsets[red + 1]; i++) {
      const next = targets[i];
      if (sizes[next] > 0 || excluded?.[next]) continue;
      sizes[next] = sizes[red] + 1;
      queue[tail++] = next;
    }
  }
  return sizes;
}

/** The same for a cheapest path. */
function pathCostsFrom(graph: Adjacency, start: number, excluded: Uint8Array, costs: Float64Array): Float64Array {
  const lengths = costs.map((cost, red) => (excluded[red] ? Infinity : cost));
  const sums = new Float64Array(costs.length).fill(Infinity);
  sums[start] = costs[start];
  new ShortestPaths().run(graph, sums, { lengths, places: graph.targets, limit: Infinity });
  return sums.map((sum) => (sum < Infinity ? sum : -1));
}

/** A limit on the length of a path, in reds or in steps of cost. */
interface Reach {
  most: number;
  lengthsFrom(start: number): ArrayLike<number>;
  describeExcess(length: number): string;
}

/** The end of a sentence about a cost, without the rounding noise of a sum. */
export function overBudget(cost: number, budget: number): string {
  const tidy = Number.isSafeInteger(cost) ? cost : Number(cost.toPrecision(15));
  return `${tidy > budget ? tidy : cost}, more than the budget of ${budget}.`;
}

function reachesOf(problem: Problem, graph: Adjacency, excluded: Uint8Array): Reach[] {
  const { instance, k = Infinity, budget } = problem;
  const bySize: Reach = {
    most: k,
    lengthsFrom: (start) => pathSizesFrom(graph, start, excluded),
    describeExcess: (size) => `takes ${size} reds, more than k = ${k}.`,
  };
  if (budget === undefined) return [bySize];
  const { values, atMost, toCost } = costingOf(problem);
  const isExact = costingOf({ instance }).roundedOff === 0;
  const byCost: Reach = {
    most: atMost(budget),
    lengthsFrom: values ? (start) => pathCostsFrom(graph, start, excluded, values) : bySize.lengthsFrom,
    describeExcess: (steps) =>
      `costs ${isExact ? overBudget(toCost(steps), budget) : `more than the budget of ${budget}.`}`,
  };
  return k === Infinity ? [byCost] : [bySize, byCost];
}

function* findFarPair({ instance, required }: Problem, graph: Adjacency, reach: Reach): Steps<string | undefined> {
  // The second sweep starts from the farthest red of the first, which usually finds the farthest pair.
  for (let sweep = 0, start = required[0]; sweep < 2; sweep++) {
    const lengths = reach.lengthsFrom(start);
    const lost = required.find((red) => lengths[red] < 0);
    const others = required.filter((red) => red !== start);
    const end = lost ?? others.reduce((far, red) => (lengths[red] > lengths[far] ? red : far));
    const pair = `required reds ${quoteName(instance.reds[start])} and ${quoteName(instance.reds[end])}`;
    yield;
    if (lost !== undefined) {
      return pathSizesFrom(graph, start)[lost] < 0
        ? `The ${pair} are in different components of the graph.`
        : `Every path between the ${pair} passes through a forbidden red.`;
    }
    if (lengths[end] > reach.most) return `Joining the ${pair} ${reach.describeExcess(lengths[end])}`;
    start = end;
  }
  return undefined;
}

/** Why no selection can hold the required reds, where adding them up or a shortest path shows it. */
export function* findRequiredObstacle(problem: Problem, excluded: Uint8Array): Steps<string | undefined> {
  const { instance, k = Infinity, budget = Infinity, required } = problem;
  const { graph } = instance;
  if (required.length > k) {
    return `${required.length} ${required.length === 1 ? "red is" : "reds are"} required, more than k = ${k}.`;
  }
  if (graph && required.length > 1) {
    for (const reach of reachesOf(problem, graph, excluded)) {
      const reason = yield* findFarPair(problem, graph, reach);
      if (reason) return reason;
    }
  }
  if (isWithinBudget(problem, required)) return undefined;
  const subject =
    required.length === 1 ? `red ${quoteName(instance.reds[required[0]])} costs` : "reds by themselves cost";
  return `The required ${subject} ${overBudget(selectionCost(instance, required), budget)}`;
}
