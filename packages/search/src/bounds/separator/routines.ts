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
export const USAGE = 6;
export const COLUMN_LISTS = 7;
/** The other lists of the rows. */
export const DEMAND = 4;
export const SUPPLY = 5;
export const LIMIT = 6;
export const ROW_LISTS = 7;

export interface PrimalDualRoutines {
  /** Sets MOVED to a step along each column's score, before the capacity's multiplier. */
  moveFractions(columns: number, width: number, multipliers: number, ends: number, entries: number): void;
  /** Writes two sums: the usage of the fractions at this multiplier, and how fast it falls as the multiplier rises. */
  addFractions(sums: number, columns: number, width: number, capacityMultiplier: number): void;
  /** Takes the fractions that this multiplier leaves, and sets MOVED to their reflections. */
  settleFractions(columns: number, width: number, capacityMultiplier: number, anchor: number): void;
  /** Adds each column's amount to the supplies of its rows. */
  supply(supplies: number, amounts: number, width: number, ends: number, entries: number): void;
  /** A step along each row's shortfall. It clears the supplies. */
  moveMultipliers(rows: number, height: number, anchor: number): void;
}

const clamp = (value: number, most: number): number => (value > 0 ? Math.min(value, most) : 0);

export function scalarRoutines(buffer: ArrayBuffer): PrimalDualRoutines {
  const floats = new Float64Array(buffer);
  const ints = new Int32Array(buffer);
  const fractionOf = (column: number, width: number, capacityMultiplier: number): number =>
    clamp(
      floats[column + MOVED * width] -
        floats[column + STEP * width] * floats[column + USAGE * width] * capacityMultiplier,
      1,
    );

  function reflect(at: number, length: number, answer: number, anchor: number): number {
    const reflected = 2 * answer - floats[at];
    floats[at + ANSWER * length] = answer;
    floats[at] = reflected + anchor * (floats[at + FIRST * length] - reflected);
    return reflected;
  }

  return {
    moveFractions(columns, width, multipliers, ends, entries) {
      const first = entries / 4;
      for (let j = 0, at = first; j < width; j++) {
        const column = columns / 8 + j;
        let score = floats[column + GAIN * width];
        for (const split = first + ints[ends / 4 + 2 * j]; at < split; at++)
          score += floats[multipliers / 8 + ints[at]];
        for (const end = first + ints[ends / 4 + 2 * j + 1]; at < end; at++)
          score -= floats[multipliers / 8 + ints[at]];
        floats[column + MOVED * width] = floats[column] + floats[column + STEP * width] * score;
      }
    },

    addFractions(sums, columns, width, capacityMultiplier) {
      floats.fill(0, sums / 8, sums / 8 + 2);
      // Even and odd columns are added apart, as the two lanes are.
      for (let lane = 0; lane < 2; lane++) {
        let fractions = 0;
        let slope = 0;
        for (let column = columns / 8 + lane; column < columns / 8 + width; column += 2) {
          const fraction = fractionOf(column, width, capacityMultiplier);
          const usage = floats[column + USAGE * width];
          fractions += fraction * usage;
          if (fraction > 0 && fraction < 1) slope += floats[column + STEP * width] * usage * usage;
        }
        floats[sums / 8] += fractions;
        floats[sums / 8 + 1] += slope;
      }
    },

    settleFractions(columns, width, capacityMultiplier, anchor) {
      for (let column = columns / 8; column < columns / 8 + width; column++) {
        floats[column + MOVED * width] = reflect(column, width, fractionOf(column, width, capacityMultiplier), anchor);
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

    moveMultipliers(rows, height, anchor) {
      for (let row = rows / 8; row < rows / 8 + height; row++) {
        const shortfall = floats[row + DEMAND * height] - floats[row + SUPPLY * height];
        const free = floats[row] + floats[row + STEP * height] * shortfall;
        reflect(row, height, clamp(free, floats[row + LIMIT * height]), anchor);
        floats[row + SUPPLY * height] = 0;
      }
    },
  };
}
