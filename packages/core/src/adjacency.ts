import { InputError } from "./errors";

/** Compressed rows: row i is `targets[offsets[i]]` up to, not including, `targets[offsets[i + 1]]`. */
export interface Adjacency {
  readonly offsets: Int32Array;
  readonly targets: Int32Array;
}

export function checkAdjacency(graph: Adjacency): void {
  if (graph?.offsets && graph.targets) return;
  throw new InputError("This is not a graph in rows of integers. Make one with indexGraph(graph).adjacency.");
}

export function rowOf({ offsets, targets }: Adjacency, row: number): Int32Array {
  return targets.subarray(offsets[row], offsets[row + 1]);
}

/** Swaps rows and columns. The new rows are ascending. */
export function transpose(graph: Adjacency, columnCount: number): Adjacency {
  checkAdjacency(graph);
  const { offsets, targets } = graph;
  const rowCount = offsets.length - 1;
  const starts = new Int32Array(columnCount + 1);
  for (let i = 0; i < offsets[rowCount]; i++) starts[targets[i] + 1]++;
  for (let column = 0; column < columnCount; column++) starts[column + 1] += starts[column];
  const next = starts.slice(0, columnCount);
  const rows = new Int32Array(offsets[rowCount]);
  for (let row = 0; row < rowCount; row++) {
    for (let i = offsets[row]; i < offsets[row + 1]; i++) rows[next[targets[i]]++] = row;
  }
  return { offsets: starts, targets: rows };
}

/** Collects (row, column) pairs in any order, with repeats, at eight bytes a pair. */
export class PairList {
  private pairs = new Int32Array(64);
  private end = 0;

  get length(): number {
    return this.end / 2;
  }

  add(row: number, column: number): void {
    if (this.end === this.pairs.length) {
      const grown = new Int32Array(2 * this.end);
      grown.set(this.pairs);
      this.pairs = grown;
    }
    this.pairs[this.end++] = row;
    this.pairs[this.end++] = column;
  }

  /** Rows are ascending and hold each column once. */
  toRows(rowCount: number): Adjacency {
    return this.compress(rowCount, false);
  }

  /** Reads the pairs as undirected edges: both directions, each once, no loops. */
  toGraph(vertexCount: number): Adjacency {
    return this.compress(vertexCount, true);
  }

  private compress(rowCount: number, undirected: boolean): Adjacency {
    const { pairs, end } = this;
    const offsets = new Int32Array(rowCount + 1);
    for (let i = 0; i < end; i += 2) {
      if (undirected && pairs[i] === pairs[i + 1]) continue;
      offsets[pairs[i] + 1]++;
      if (undirected) offsets[pairs[i + 1] + 1]++;
    }
    for (let row = 0; row < rowCount; row++) offsets[row + 1] += offsets[row];
    const next = offsets.slice(0, rowCount);
    const targets = new Int32Array(offsets[rowCount]);
    for (let i = 0; i < end; i += 2) {
      if (undirected && pairs[i] === pairs[i + 1]) continue;
      targets[next[pairs[i]]++] = pairs[i + 1];
      if (undirected) targets[next[pairs[i + 1]]++] = pairs[i];
    }
    return withoutRepeats(offsets, targets);
  }
}

function withoutRepeats(offsets: Int32Array, targets: Int32Array): Adjacency {
  let kept = 0;
  let start = 0;
  for (let row = 1; row < offsets.length; row++) {
    const end = offsets[row];
    if (end - start > 1) targets.subarray(start, end).sort();
    for (let i = start, previous = -1; i < end; i++) {
      if (targets[i] === previous) continue;
      previous = targets[i];
      targets[kept++] = previous;
    }
    offsets[row] = kept;
    start = end;
  }
  return { offsets, targets: kept === targets.length ? targets : targets.slice(0, kept) };
}

/** Numbers the connected components from 0. Vertices marked in `excluded` get −1. */
export function labelComponents(graph: Adjacency, excluded?: Uint8Array): { labels: Int32Array; count: number } {
  checkAdjacency(graph);
  const { offsets, targets } = graph;
  const labels = new Int32Array(offsets.length - 1).fill(-1);
  const queue = new Int32Array(labels.length);
  let count = 0;
  for (let start = 0; start < labels.length; start++) {
    if (labels[start] >= 0 || excluded?.[start]) continue;
    labels[start] = count;
    queue[0] = start;
    for (let head = 0, tail = 1; head < tail; head++) {
      for (let i = offsets[queue[head]]; i < offsets[queue[head] + 1]; i++) {
        const next = targets[i];
        if (labels[next] >= 0 || excluded?.[next]) continue;
        labels[next] = count;
        queue[tail++] = next;
      }
    }
    count++;
  }
  return { labels, count };
}

/** Breadth-first edges, parent first, among the distinct `vertices`. They are connected when it has one edge fewer. */
export function spanningTree(graph: Adjacency, vertices: readonly number[]): [number, number][] {
  checkAdjacency(graph);
  const waiting = new Set(vertices.slice(1));
  const reached = vertices.slice(0, 1);
  const edges: [number, number][] = [];
  for (const parent of reached) {
    for (const child of rowOf(graph, parent)) {
      if (!waiting.delete(child)) continue;
      reached.push(child);
      edges.push([parent, child]);
    }
  }
  return edges;
}

/** Where `value` is in the ascending `list[start]` up to `list[end]`, or −1. */
export function placeIn(list: Int32Array, start: number, end: number, value: number): number {
  let low = start;
  for (let high = end; low < high; ) {
    const middle = (low + high) >> 1;
    if (list[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low < end && list[low] === value ? low : -1;
}

/** Each edge of an undirected graph once, as a pair, in the order in which files list them: by the lower end. */
export function edgesOf(graph: Adjacency): [number, number][] {
  const edges: [number, number][] = [];
  for (let vertex = 0; vertex < graph.offsets.length - 1; vertex++)
    for (const other of rowOf(graph, vertex)) if (other > vertex) edges.push([vertex, other]);
  return edges;
}

/** Both ends of each edge of a graph whose rows are ascending and symmetric, the lower end first. */
export function edgeEnds({ offsets, targets }: Adjacency, vertexCount: number): Int32Array {
  const ends = new Int32Array(offsets[vertexCount]);
  let end = 0;
  for (let v = 0; v < vertexCount; v++) {
    for (let i = offsets[v]; i < offsets[v + 1] && targets[i] < v; i++) {
      ends[end++] = targets[i];
      ends[end++] = v;
    }
  }
  return ends.subarray(0, end);
}
