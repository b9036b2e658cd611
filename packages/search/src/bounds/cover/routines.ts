// The loops over all columns of a cover table, in TypeScript. They stand in for assembly/cover.ts and are its oracle.
// Arguments are byte addresses. A mask has one byte a column, 0 or −1; scores have 16 bits, and −1 for a dead column.
// `width` is a multiple of 32 and `height` of 16.

export interface CoverRoutines {
  /** Sets `target` to `source` plus each term's value wherever its mask is set. A term is [mask, value], 32 bits each. */
  addRows(target: number, source: number, dead: number, terms: number, count: number, width: number): void;
  /** Lists the `count` best positive scores, best first, as score · 2^16 + (0xffff − column), then 0s. Returns their sum. */
  selectTop(top: number, count: number, scores: number, width: number): number;
  killBelow(dead: number, scores: number, least: number, width: number): void;
  /** For each row, how many of the top columns it holds. `columns` are the masks, transposed. */
  countHits(hits: number, top: number, count: number, columns: number, height: number): void;
  countAlive(mask: number, dead: number, width: number): number;
  /** The first live column of the row with the highest score, or −1. */
  bestInRow(mask: number, scores: number, width: number): number;
}

export function scalarRoutines(buffer: ArrayBuffer): CoverRoutines {
  const bytes = new Int8Array(buffer);
  const shorts = new Int16Array(buffer);
  const ints = new Int32Array(buffer);
  return {
    addRows(target, source, dead, terms, count, width) {
      const first = target >> 1;
      shorts.copyWithin(first, source >> 1, (source >> 1) + width);
      for (let term = terms >> 2; term < (terms >> 2) + 2 * count; term += 2) {
        const mask = ints[term];
        const multiplier = ints[term + 1];
        for (let column = 0; column < width; column++) shorts[first + column] += multiplier & bytes[mask + column];
      }
      for (let column = 0; column < width; column++) shorts[first + column] |= bytes[dead + column];
    },

    selectTop(top, count, scores, width) {
      const first = top >> 2;
      const last = first + count - 1;
      ints.fill(0, first, last + 1);
      for (let column = 0; column < width; column++) {
        const score = shorts[(scores >> 1) + column];
        if (score <= ints[last] >> 16) continue;
        let place = last;
        for (; place > first && ints[place - 1] >> 16 < score; place--) ints[place] = ints[place - 1];
        ints[place] = (score << 16) | (0xffff - column);
      }
      let sum = 0;
      for (let place = first; place <= last; place++) sum += ints[place] >> 16;
      return sum;
    },

    killBelow(dead, scores, least, width) {
      for (let column = 0; column < width; column++) {
        if (shorts[(scores >> 1) + column] < least) shorts[(scores >> 1) + column] = bytes[dead + column] = -1;
      }
    },

    countHits(hits, top, count, columns, height) {
      bytes.fill(0, hits, hits + height);
      for (let place = top >> 2; place < (top >> 2) + count && ints[place] > 0; place++) {
        const column = columns + (0xffff - (ints[place] & 0xffff)) * height;
        for (let row = 0; row < height; row++) bytes[hits + row] -= bytes[column + row];
      }
    },

    countAlive(mask, dead, width) {
      let count = 0;
      for (let column = 0; column < width; column++) count -= bytes[mask + column] & ~bytes[dead + column];
      return count;
    },

    bestInRow(mask, scores, width) {
      let best = -1;
      for (let column = 0, bestScore = -1; column < width; column++) {
        if (!bytes[mask + column] || shorts[(scores >> 1) + column] <= bestScore) continue;
        best = column;
        bestScore = shorts[(scores >> 1) + column];
      }
      return best;
    },
  };
}
