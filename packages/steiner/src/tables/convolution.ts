// Unit costs in 2^t·poly(n) steps, by the covering product of Björklund, Husfeldt, Kaski and Koivisto. Level j finds
// the sets of goals that j arcs below a vertex can reach. Splitting at a vertex is a union of two earlier levels,
// which the zeta transform turns into a pointwise product. Each level is cut back to yes or no before it is
// transformed, so the counts stay small and exact: there is no modulus, and a "no" is a proof.
// Source: docs/mathematics.md#bibliography.
import type { Steps, WorkMeter } from "@conrbds/core";
import type { Kernel, SubtreeTable } from "./kernel";

const UNREACHED = 0xffff;

/** Whether the sums of products, at most levels·4^t, are exact in a double. */
export function convolutionIsExact(goalCount: number, levels: number): boolean {
  return levels < UNREACHED && levels * 4 ** goalCount <= Number.MAX_SAFE_INTEGER;
}

/** The zeta transform for sign 1, and its inverse for −1. */
function transform(values: Float64Array, sign: number): void {
  for (let bit = 1; bit < values.length; bit *= 2) {
    for (let block = bit; block < values.length; block += 2 * bit) {
      for (let set = block; set < block + bit; set++) values[set] += sign * values[set - bit];
    }
  }
}

function extend(row: Uint16Array, below: Uint16Array, ownGoals: number, level: number): void {
  for (let set = 0; set < row.length; set++) if (below[set & ~ownGoals] < level && row[set] > level) row[set] = level;
}

/** `transforms[j − 1]` is the zeta transform of level j. This adds the level before `level`. */
function split(row: Uint16Array, transforms: Int32Array[], level: number, sums: Float64Array): void {
  for (let set = 0; set < row.length; set++) sums[set] = row[set] < level ? 1 : 0;
  transform(sums, 1);
  transforms.push(new Int32Array(sums));
  sums.fill(0);
  for (let arcs = 1; 2 * arcs <= level; arcs++) {
    const left = transforms[arcs - 1];
    const right = transforms[level - arcs - 1];
    for (let set = 0; set < row.length; set++) sums[set] += left[set] * right[set];
  }
  transform(sums, -1);
  for (let set = 0; set < row.length; set++) if (sums[set] > 0 && row[set] > level) row[set] = level;
}

export function* fillByConvolution(
  kernel: Kernel,
  goalCount: number,
  levels: number,
  meter: WorkMeter,
): Steps<SubtreeTable | undefined> {
  const { masks, allowance, roots } = kernel;
  const { offsets, targets } = kernel.out;
  const sets = 2 ** goalCount;
  const rows = Array.from(masks, (mask) => {
    const row = new Uint16Array(sets).fill(UNREACHED);
    for (let set = mask; set > 0; set = (set - 1) & mask) row[set] = 0;
    row[0] = 0;
    return row;
  });
  const transforms = rows.map((): Int32Array[] => []);
  const sums = new Float64Array(sets);
  for (let level = 1; level <= levels && roots.every((root) => rows[root][sets - 1] === UNREACHED); level++) {
    for (let v = 0; v < rows.length; v++) {
      if (level > allowance[v]) continue;
      const degree = offsets[v + 1] - offsets[v];
      const splits = level > 1 && degree > 1;
      for (let i = offsets[v]; i < offsets[v + 1]; i++) extend(rows[v], rows[targets[i]], masks[v], level);
      if (splits) split(rows[v], transforms[v], level, sums);
      if (!meter.spend(sets * (degree + (splits ? goalCount + level : 0)))) continue;
      yield;
      if (meter.exhausted()) return undefined;
    }
  }
  return {
    cost: (goals, v) => (rows[v][goals] === UNREACHED ? Infinity : rows[v][goals]),
    firstArc(goals, v) {
      for (let i = offsets[v]; i < offsets[v + 1]; i++) if (rows[targets[i]][goals] < rows[v][goals]) return i;
      return -1;
    },
  };
}
