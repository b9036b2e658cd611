import { type Adjacency, PairList } from "./adjacency";
import { checkNonNegative, InputError } from "./errors";
import { NameTable, quoteName } from "./names";
import { weighingOf } from "./weighing";

/** Plain data, safe to post to a worker. Reds and blues are indices into the two lists of names. Never mutate one. */
export interface Instance {
  readonly reds: readonly string[];
  readonly blues: readonly string[];
  /** Neighbours of each red, ascending. `null` means no connectivity constraint: every set is a selection. */
  readonly graph: Adjacency | null;
  /** Blues of each red, ascending. */
  readonly cover: Adjacency;
  /** Weight of each blue. */
  readonly weights: Float64Array;
  /** Cost of each red, 0 or more. Without it, every red costs 1. */
  readonly costs?: Float64Array;
}

export function checkInstance(instance: Instance): void {
  if (Array.isArray(instance?.reds) && instance.cover?.offsets && instance.weights) return;
  throw new InputError("This is not an instance. Make one with createInstance, or with dominatingSet(graph).");
}

function sumOf(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

export function totalWeight(instance: Instance): number {
  checkInstance(instance);
  const weighing = weighingOf(instance);
  return weighing.toWeight(sumOf(weighing.values));
}

/** Whether every sum of weights is a whole number that a double holds exactly. */
export function hasIntegerWeights(instance: Instance): boolean {
  checkInstance(instance);
  return instance.weights.every(Number.isInteger) && sumOf(instance.weights) <= Number.MAX_SAFE_INTEGER;
}

/** Gathers named edges, incidences and weights in any order. Loops and repeats are dropped. */
export class InstanceBuilder {
  readonly reds = new NameTable();
  readonly blues = new NameTable();
  /** Pairs of indices, for readers that have already numbered their names through `reds` and `blues`. */
  readonly edges = new PairList();
  readonly incidences = new PairList();
  private readonly weights = new Map<number, number>();

  addEdge(first: string, second: string): void {
    this.edges.add(this.reds.add(first), this.reds.add(second));
  }

  addCover(red: string, blue: string): void {
    this.incidences.add(this.reds.add(red), this.blues.add(blue));
  }

  /** A blue that nothing covers still counts towards the total. */
  setWeight(blue: string, weight: number): void {
    checkNonNegative(`The weight of ${quoteName(blue)}`, weight);
    this.weights.set(this.blues.add(blue), weight);
  }

  build({ connectivity = true }: { connectivity?: boolean } = {}): Instance {
    const reds = [...this.reds.names];
    const blues = [...this.blues.names];
    const weights = new Float64Array(blues.length).fill(1);
    for (const [blue, weight] of this.weights) weights[blue] = weight;
    const graph = connectivity ? this.edges.toGraph(reds.length) : null;
    return withFiniteTotal({ reds, blues, graph, cover: this.incidences.toRows(reds.length), weights });
  }
}

export function withFiniteTotal(instance: Instance): Instance {
  for (const list of ["weights", "costs"] as const) {
    if (Number.isFinite(sumOf(instance[list] ?? new Float64Array(0)))) continue;
    throw new InputError(`The ${list} add up to more than a number can hold. Divide them all by the same factor.`);
  }
  return instance;
}
