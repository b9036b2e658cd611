import { dropDeadWeight, IndexedHeap, type Problem, rowOf, verifyIndices } from "@conrbds/core";
import { costOfRed, objectiveOf } from "./objective";

const GREEDY_STARTS = 5;

/** The best connected selection so far. It starts no worse than any single red. */
export class Incumbent {
  reds: number[] | null = null;
  objective = Infinity;

  constructor(private readonly problem: Problem) {
    const { instance, k, budget = Infinity, t = Infinity, required } = problem;
    const degrees = instance.reds.map((_name, red) =>
      rowOf(instance.cover, red).reduce((sum, blue) => sum + instance.weights[blue], 0),
    );
    this.offer(instance.graph ? required.slice(0, 1) : required);
    if (!instance.graph || required.length > 0 || k === 0) return;
    const affordable = [...degrees.keys()].filter((red) => costOfRed(problem, red) <= budget);
    const byCoverage = affordable.sort((a, b) => degrees[b] - degrees[a]);
    const enough = byCoverage.filter((red) => degrees[red] >= t);
    enough.sort((a, b) => costOfRed(problem, a) - costOfRed(problem, b));
    for (const red of [...byCoverage.slice(0, GREEDY_STARTS), ...enough.slice(0, 1)]) this.offer([red]);
  }

  /** Grows a connected set greedily, and keeps it if it is the best so far. */
  offer(piece: readonly number[]): void {
    const { problem } = this;
    const { instance, required } = problem;
    if (required.length > 0 && !piece.includes(required[0])) return;
    const reds = dropDeadWeight(instance, this.grow(this.join(piece)), required);
    const objective = objectiveOf(problem, reds);
    if (objective >= this.objective || !verifyIndices(problem, reds).valid) return;
    this.reds = reds;
    this.objective = objective;
  }

  /** Adds a cheapest path from the piece to each required red. */
  private join(piece: readonly number[]): number[] {
    const { instance, required } = this.problem;
    const joined = new Set(piece);
    if (!instance.graph || required.every((red) => joined.has(red))) return [...joined];
    const parents = new Map(piece.map((red) => [red, red]));
    const heap = new IndexedHeap(instance.reds.length);
    for (const red of piece) heap.push(red, 0);
    while (heap.size > 0) {
      const distance = heap.leastKey;
      const red = heap.pop();
      for (const other of rowOf(instance.graph, red)) {
        if (parents.has(other)) continue;
        parents.set(other, red);
        heap.push(other, distance + costOfRed(this.problem, other));
      }
    }
    for (const red of required) if (parents.has(red)) joined.add(red);
    for (const red of joined) joined.add(parents.get(red) ?? red);
    return [...joined];
  }

  private grow(piece: readonly number[]): number[] {
    const { problem } = this;
    const { instance, k = Infinity, budget = Infinity, t = Infinity } = problem;
    const { graph, weights } = instance;
    const { offsets, targets } = instance.cover;
    const chosen = new Set<number>();
    const frontier = new Set<number>(graph ? [] : instance.reds.keys());
    const isCovered = new Uint8Array(instance.blues.length);
    let covered = 0;
    let spent = 0;
    const gainOf = (red: number): number => {
      let gain = 0;
      for (let i = offsets[red]; i < offsets[red + 1]; i++) gain += isCovered[targets[i]] ? 0 : weights[targets[i]];
      return gain;
    };
    const take = (red: number): void => {
      covered += gainOf(red);
      spent += costOfRed(problem, red);
      chosen.add(red);
      frontier.delete(red);
      for (const blue of rowOf(instance.cover, red)) isCovered[blue] = 1;
      for (const other of graph ? rowOf(graph, red) : []) if (!chosen.has(other)) frontier.add(other);
    };
    piece.forEach(take);
    while (chosen.size < k && covered < t) {
      const candidates = [...frontier].filter((red) => spent + costOfRed(problem, red) <= budget);
      if (candidates.length === 0) break;
      const gains = candidates.map((red) => gainOf(red) / costOfRed(problem, red) || 0);
      take(candidates[gains.indexOf(gains.reduce((a, b) => Math.max(a, b)))]);
    }
    return [...chosen];
  }
}
