// The loops of a primal-dual step, in TypeScript. They stand in for assembly/primal-dual.ts and agree with it to the bit.
// Arguments are byte addresses. `columns` is a block of lists of `width` doubles, and `rows` one of lists of `height`;
// both lengths are even. `entries` are the columns' rows, and `ends` holds the split and the end of each column in them.

/** The lists of both blocks: where the iteration stands, where it began, its latest answer and its step sizes. */
export const POINT = 0;
export const FIRST = 1;
export const ANSWER = 2;
export const STEP = 3;
/** The other lists of the columns. */
export const GAIN = 4;
export const MOVED = 5;
export const LOAD = 6;
export const COLUMN_LISTS = 7;
/** The other lists of the rows. */
export const DEMAND = 4;
export const SUPPLY = 5;
export const LIMIT = 6;
export const ROW_LISTS = 7;

export interface PrimalDualRoutines {
  /** Sets MOVED to a step along each column's score, before the price of a red. */
  moveShares(columns: number, width: number, prices: number, ends: number, entries: number): void;
  /** Writes two sums: the load of the shares that this price would leave, and how fast that falls as the price rises. */
  addShares(sums: number, columns: number, width: number, redPrice: number): void;
  /** Takes the shares that this price leaves, and sets MOVED to their reflections. */
  settleShares(columns: number, width: number, redPrice: number, anchor: number): void;
  /** Adds each column's amount to the supplies of its rows. */
  supply(supplies: number, amounts: number, width: number, ends: number, entries: number): void;
  /** A step along each row's shortfall. It clears the supplies. */
  movePrices(rows: number, height: number, anchor: number): void;
}

const clamp = (value: number, most: number): number => (value > 0 ? Math.min(value, most) : 0);

export function scalarRoutines(buffer: ArrayBuffer): PrimalDualRoutines {
  const floats = new Float64Array(buffer);
  const ints = new Int32Array(buffer);
  const shareOf = (column: number, width: number, redPrice: number): number =>
    clamp(floats[column + MOVED * width] - floats[column + STEP * width] * floats[column + LOAD * width] * redPrice, 1);

  function reflect(at: number, length: number, answer: number, anchor: number): number {
    const reflected = 2 * answer - floats[at];
    floats[at + ANSWER * length] = answer;
    floats[at] = reflected + anchor * (floats[at + FIRST * length] - reflected);
    return reflected;
  }

  return {
    moveShares(columns, width, prices, ends, entries) {
      const first = entries / 4;
      for (let j = 0, at = first; j < width; j++) {
        const column = columns / 8 + j;
        let score = floats[column + GAIN * width];
        for (const split = first + ints[ends / 4 + 2 * j]; at < split; at++) score += floats[prices / 8 + ints[at]];
        for (const end = first + ints[ends / 4 + 2 * j + 1]; at < end; at++) score -= floats[prices / 8 + ints[at]];
        floats[column + MOVED * width] = floats[column] + floats[column + STEP * width] * score;
      }
    },

    addShares(sums, columns, width, redPrice) {
      floats.fill(0, sums / 8, sums / 8 + 2);
      // Even and odd columns are added apart, as the two lanes are.
      for (let lane = 0; lane < 2; lane++) {
        let shares = 0;
        let slope = 0;
        for (let column = columns / 8 + lane; column < columns / 8 + width; column += 2) {
          const share = shareOf(column, width, redPrice);
          const load = floats[column + LOAD * width];
          shares += share * load;
          if (share > 0 && share < 1) slope += floats[column + STEP * width] * load * load;
        }
        floats[sums / 8] += shares;
        floats[sums / 8 + 1] += slope;
      }
    },

    settleShares(columns, width, redPrice, anchor) {
      for (let column = columns / 8; column < columns / 8 + width; column++) {
        floats[column + MOVED * width] = reflect(column, width, shareOf(column, width, redPrice), anchor);
      }
    },

    supply(supplies, amounts, width, ends, entries) {
      const first = entries / 4;
      for (let j = 0, at = first; j < width; j++) {
        const amount = floats[amounts / 8 + j];
        const end = first + ints[ends / 4 + 2 * j + 1];
        if (amount === 0) at = end;
        for (const split = first + ints[ends / 4 + 2 * j]; at < split; at++) floats[supplies / 8 + ints[at]] += amount;
        for (; at < end; at++) floats[supplies / 8 + ints[at]] -= amount;
      }
    },

    movePrices(rows, height, anchor) {
      for (let row = rows / 8; row < rows / 8 + height; row++) {
        const shortfall = floats[row + DEMAND * height] - floats[row + SUPPLY * height];
        const free = floats[row] + floats[row + STEP * height] * shortfall;
        reflect(row, height, clamp(free, floats[row + LIMIT * height]), anchor);
        floats[row + SUPPLY * height] = 0;
      }
    },
  };
}
