import { type TerminalSets, withLength } from "./terminal-sets";

/**
 * Subtrees, each with a set of terminals and a top vertex. `excess` is what one costs beyond the dual's charges for
 * its terminals, so it adds up when two are merged.
 */
export class LabelList {
  count = 0;
  /** Four entries a label: its set, its vertex, and the two `parts` that `Forest` describes. */
  fields = new Int32Array(64);
  excesses = new Float64Array(16);

  get bytes(): number {
    return this.fields.byteLength + this.excesses.byteLength;
  }

  add(set: number, vertex: number, excess: number, first: number, second: number): number {
    this.fields = withLength(this.fields, 4 * this.count + 4);
    this.excesses = withLength(this.excesses, this.count + 1);
    this.fields[4 * this.count] = set;
    this.fields[4 * this.count + 1] = vertex;
    this.improve(this.count, excess, first, second);
    return this.count++;
  }

  improve(label: number, excess: number, first: number, second: number): void {
    this.excesses[label] = excess;
    this.fields[4 * label + 2] = first;
    this.fields[4 * label + 3] = second;
  }

  /** The labels in rows by set (field 0) or by vertex (field 1). */
  groupBy(field: 0 | 1, rowCount: number): { offsets: Int32Array; order: Int32Array } {
    const { fields, count } = this;
    const offsets = new Int32Array(rowCount + 1);
    const order = new Int32Array(count);
    for (let label = 0; label < count; label++) offsets[fields[4 * label + field]]++;
    for (let row = 0; row < rowCount; row++) offsets[row + 1] += offsets[row];
    for (let label = count - 1; label >= 0; label--) order[--offsets[fields[4 * label + field]]] = label;
    return { offsets, order };
  }
}

/** How each surviving subtree was made. */
export class Forest {
  count = 0;
  /** Two entries a subtree. A merge: two subtrees. An extension: a subtree and ~edge. A terminal alone: −1 and 0. */
  parts = new Int32Array(64);

  /** Takes in the labels, and returns the number of the first. */
  append({ fields, count }: LabelList): number {
    const first = this.count;
    this.parts = withLength(this.parts, 2 * (first + count));
    for (let label = 0; label < count; label++) {
      this.parts[2 * (first + label)] = fields[4 * label + 2];
      this.parts[2 * (first + label) + 1] = fields[4 * label + 3];
    }
    this.count += count;
    return first;
  }

  edgesOf(subtree: number): number[] {
    const edges = new Set<number>();
    const open = [subtree];
    for (const next of open) {
      const [first, second] = this.parts.subarray(2 * next, 2 * next + 2);
      if (first < 0) continue;
      open.push(first);
      if (second < 0) edges.add(~second);
      else open.push(second);
    }
    return [...edges];
  }
}

/** The surviving subtrees with one number of terminals, in rows by top vertex, each row by rising excess. */
export class Level {
  readonly offsets: Int32Array;
  readonly excesses: Float64Array;
  /** Each label's terminals, as in `TerminalSets`. */
  readonly words: Int32Array;
  /** Each label's number in the forest. */
  readonly subtrees: Int32Array;

  constructor(labels: LabelList, sets: TerminalSets, forest: Forest, vertexCount: number) {
    const { fields, excesses, count } = labels;
    const { width } = sets;
    const { offsets, order } = labels.groupBy(1, vertexCount);
    for (let v = 0; v < vertexCount; v++) {
      if (offsets[v + 1] - offsets[v] < 2) continue;
      order.subarray(offsets[v], offsets[v + 1]).sort((a, b) => excesses[a] - excesses[b]);
    }
    this.offsets = offsets;
    this.excesses = new Float64Array(count);
    this.words = new Int32Array(count * width);
    this.subtrees = order;
    const first = forest.append(labels);
    for (let place = 0; place < count; place++) {
      const label = order[place];
      this.excesses[place] = excesses[label];
      for (let w = 0; w < width; w++) this.words[place * width + w] = sets.words[fields[4 * label] * width + w];
      this.subtrees[place] = first + label;
    }
  }

  get bytes(): number {
    return this.offsets.byteLength + this.excesses.byteLength + this.words.byteLength + this.subtrees.byteLength;
  }
}
