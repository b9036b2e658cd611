// The dynamic program of colour coding. A stage is a kind of rooted tree; for each set of colours and each vertex, its
// table holds the heaviest such tree with that root and exactly those colours. Trees with disjoint colours have
// disjoint vertices, so a stage is built by hanging the root of one smaller stage from the root of another.

import { type Adjacency, OutOfReachError, rowOf, type Steps, type WorkMeter } from "@conrbds/core";

export interface Stage {
  readonly size: number;
  /** Ways to build it from earlier stages: [the part with the root, the part hung from it]. None for one vertex. */
  readonly parts: readonly (readonly [number, number])[];
}

const MOST_BYTES = 2 ** 30;
const BYTES_FOR_A_ROW = 200;

/** Refuses a table whose stages have these sizes if it cannot fit. */
export function checkTableFits(vertexCount: number, colors: number, sizes: readonly number[]): void {
  const sets = [1];
  for (let size = 1; size <= colors; size++) sets.push((sets[size - 1] * (colors - size + 1)) / size);
  const bytes = sizes.reduce((sum, size) => sum + 2 * sets[size] * (8 * vertexCount + BYTES_FOR_A_ROW), 0);
  if (bytes <= MOST_BYTES) return;
  const need = `Colour coding with ${colors} colours needs ${(bytes / 2 ** 30).toPrecision(2)} GB`;
  throw new OutOfReachError(`${need}, above the limit of 1 GB. Ask for a smaller tree, or use branch and bound.`, {
    bytes,
  });
}

type Rows = Map<number, Float64Array>;

function rowsOfSize(size: number, colors: number, vertexCount: number): Rows {
  const rows: Rows = new Map();
  for (let mask = 0; mask < 1 << colors; mask++) {
    let count = 0;
    for (let rest = mask; rest > 0; rest &= rest - 1) count++;
    if (count === size) rows.set(mask, new Float64Array(vertexCount));
  }
  return rows;
}

function maxOfSums(into: Float64Array, first: Float64Array, second: Float64Array): void {
  for (let vertex = 0; vertex < into.length; vertex++) {
    const sum = first[vertex] + second[vertex];
    if (sum > into[vertex]) into[vertex] = sum;
  }
}

function maxOfNeighbours(into: Float64Array, values: Float64Array, { offsets, targets }: Adjacency): void {
  into.fill(-Infinity);
  for (let vertex = 0; vertex < values.length; vertex++) {
    const value = values[vertex];
    if (value === -Infinity) continue;
    for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
      if (value > into[targets[arc]]) into[targets[arc]] = value;
    }
  }
}

export class ColorfulTable {
  private readonly rooted: Rows[];
  /** The best of `rooted` among the neighbours of each vertex, for the stages that get hung. */
  private readonly beside: Rows[];

  constructor(
    private readonly graph: Adjacency,
    private readonly stages: readonly Stage[],
    colors: number,
  ) {
    const vertexCount = graph.offsets.length - 1;
    const hung = new Set(stages.flatMap(({ parts }) => parts.map(([, child]) => child)));
    this.rooted = stages.map(({ size }) => rowsOfSize(size, colors, vertexCount));
    this.beside = stages.map(({ size }, stage) =>
      hung.has(stage) ? rowsOfSize(size, colors, vertexCount) : new Map(),
    );
  }

  /** A vertex of colour −1 is left out. False if a limit ended the work. */
  *fill(coloring: Int32Array, weights: Float64Array, meter: WorkMeter): Steps<boolean> {
    for (const [stage, { size }] of this.stages.entries()) {
      for (const [mask, row] of this.rooted[stage]) {
        row.fill(-Infinity);
        let work = row.length + this.graph.targets.length;
        if (size === 1) {
          for (let v = 0; v < row.length; v++) if (coloring[v] >= 0 && 1 << coloring[v] === mask) row[v] = weights[v];
        }
        for (const { top, below } of this.splits(stage, mask)) {
          maxOfSums(row, top, below);
          work += row.length + 20;
        }
        const beside = this.beside[stage].get(mask);
        if (beside) maxOfNeighbours(beside, row, this.graph);
        if (!meter.spend(work)) continue;
        yield;
        if (meter.exhausted()) return false;
      }
    }
    return true;
  }

  private *splits(stage: number, mask: number) {
    for (const [parent, child] of this.stages[stage].parts) {
      for (let part = mask; part > 0; part = (part - 1) & mask) {
        const top = this.rooted[parent].get(part);
        if (top) yield { parent, child, part, top, below: this.beside[child].get(mask ^ part) as Float64Array };
      }
    }
  }

  /** The heaviest tree of a stage among those with all of `requiredColors`, in preorder; `null` if there is none. */
  heaviest(stage: number, requiredColors: number): number[] | null {
    let best = { weight: -Infinity, mask: 0, root: -1 };
    for (const [mask, row] of this.rooted[stage]) {
      if ((mask & requiredColors) !== requiredColors) continue;
      for (let root = 0; root < row.length; root++)
        if (row[root] > best.weight) best = { weight: row[root], mask, root };
    }
    return best.root < 0 ? null : this.retrace(stage, best.mask, best.root);
  }

  private retrace(stage: number, mask: number, root: number): number[] {
    const weight = this.rooted[stage].get(mask)?.[root];
    for (const { parent, child, part, top, below } of this.splits(stage, mask)) {
      if (top[root] + below[root] !== weight) continue;
      const hung = this.rooted[child].get(mask ^ part) as Float64Array;
      const next = rowOf(this.graph, root).find((vertex) => hung[vertex] === below[root]) as number;
      return [...this.retrace(parent, part, root), ...this.retrace(child, mask ^ part, next)];
    }
    return [root];
  }
}
