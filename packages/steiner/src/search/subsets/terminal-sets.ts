/** A copy of the array with room for `length` entries, or the array itself if it has room. */
export function withLength<List extends Int32Array | Float64Array>(list: List, length: number): List {
  if (length <= list.length) return list;
  const grown = new (list.constructor as new (length: number) => List)(Math.max(length, 2 * list.length));
  grown.set(list);
  return grown;
}

/** Numbers sets of terminals, each `width` words of bits, in order of first appearance. */
export class TerminalSets {
  count = 0;
  words = new Int32Array(64);
  /** Open addressing: a set's number plus one. */
  private table = new Int32Array(64);

  constructor(readonly width: number) {}

  get bytes(): number {
    return this.words.byteLength + this.table.byteLength;
  }

  has(set: number, terminal: number): boolean {
    return (this.words[set * this.width + (terminal >> 5)] & (1 << terminal)) !== 0;
  }

  /** The place in the table that holds the set at `start` of `source`, or the free place for it. */
  private locate(source: Int32Array, start: number): number {
    const { width, words, table } = this;
    let hash = 0;
    for (let w = 0; w < width; w++) {
      hash = Math.imul(hash ^ source[start + w], 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    }
    for (let place = (hash ^ (hash >>> 16)) & (table.length - 1); ; place = (place + 1) & (table.length - 1)) {
      if (table[place] === 0) return place;
      const known = (table[place] - 1) * width;
      let w = 0;
      while (w < width && words[known + w] === source[start + w]) w++;
      if (w === width) return place;
    }
  }

  add(bits: Int32Array): number {
    const place = this.locate(bits, 0);
    if (this.table[place] > 0) return this.table[place] - 1;
    this.words = withLength(this.words, (this.count + 1) * this.width);
    for (let w = 0; w < this.width; w++) this.words[this.count * this.width + w] = bits[w];
    this.table[place] = ++this.count;
    if (2 * this.count > this.table.length) {
      this.table = new Int32Array(2 * this.table.length);
      for (let set = 0; set < this.count; set++) this.table[this.locate(this.words, set * this.width)] = set + 1;
    }
    return this.count - 1;
  }
}
