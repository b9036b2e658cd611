// Each function has a twin, with its description, in src/bounds/separator/routines.ts.

export function moveFractions(columns: usize, width: usize, multipliers: usize, ends: usize, entries: usize): void {
  const stride = width << 3;
  let at = entries;
  for (let column = columns; column < columns + stride; column += 8, ends += 8) {
    let score = load<f64>(column + 4 * stride);
    for (const split = entries + (load<usize>(ends) << 2); at < split; at += 4) {
      score += load<f64>(multipliers + (load<usize>(at) << 3));
    }
    for (const end = entries + (load<usize>(ends, 4) << 2); at < end; at += 4) {
      score -= load<f64>(multipliers + (load<usize>(at) << 3));
    }
    store<f64>(column + 5 * stride, load<f64>(column) + load<f64>(column + 3 * stride) * score);
  }
}

function clamp(values: v128, most: v128): v128 {
  return f64x2.pmin(most, f64x2.pmax(f64x2.splat(0), values));
}

export function addFractions(sums: usize, columns: usize, width: usize, capacityMultiplier: f64): void {
  const stride = width << 3;
  const ones = f64x2.splat(1);
  let fractions = f64x2.splat(0);
  let slopes = f64x2.splat(0);
  for (let column = columns; column < columns + stride; column += 16) {
    const usages = v128.load(column + 6 * stride);
    const steps = f64x2.mul(v128.load(column + 3 * stride), usages);
    const fraction = clamp(
      f64x2.sub(v128.load(column + 5 * stride), f64x2.mul(steps, f64x2.splat(capacityMultiplier))),
      ones,
    );
    fractions = f64x2.add(fractions, f64x2.mul(fraction, usages));
    slopes = f64x2.add(
      slopes,
      v128.and(f64x2.mul(steps, usages), v128.and(f64x2.gt(fraction, f64x2.splat(0)), f64x2.lt(fraction, ones))),
    );
  }
  store<f64>(sums, f64x2.extract_lane(fractions, 0) + f64x2.extract_lane(fractions, 1));
  store<f64>(sums, f64x2.extract_lane(slopes, 0) + f64x2.extract_lane(slopes, 1), 8);
}

/** Stores two answers, moves their points, and returns the reflections. */
function reflect(at: usize, stride: usize, answers: v128, anchor: f64): v128 {
  const reflected = f64x2.sub(f64x2.add(answers, answers), v128.load(at));
  v128.store(at + 2 * stride, answers);
  v128.store(at, f64x2.add(reflected, f64x2.mul(f64x2.splat(anchor), f64x2.sub(v128.load(at + stride), reflected))));
  return reflected;
}

export function settleFractions(columns: usize, width: usize, capacityMultiplier: f64, anchor: f64): void {
  const stride = width << 3;
  for (let column = columns; column < columns + stride; column += 16) {
    const steps = f64x2.mul(v128.load(column + 3 * stride), v128.load(column + 6 * stride));
    const cost = f64x2.mul(steps, f64x2.splat(capacityMultiplier));
    const fractions = clamp(f64x2.sub(v128.load(column + 5 * stride), cost), f64x2.splat(1));
    v128.store(column + 5 * stride, reflect(column, stride, fractions, anchor));
  }
}

export function supply(supplies: usize, amounts: usize, width: usize, ends: usize, entries: usize): void {
  let at = entries;
  for (let column: usize = 0; column < width << 3; column += 8) {
    const amount = load<f64>(amounts + column);
    const end = entries + (load<usize>(ends + column, 4) << 2);
    if (amount === 0) at = end;
    for (const split = entries + (load<usize>(ends + column) << 2); at < split; at += 4) {
      const row = supplies + (load<usize>(at) << 3);
      store<f64>(row, load<f64>(row) + amount);
    }
    for (; at < end; at += 4) {
      const row = supplies + (load<usize>(at) << 3);
      store<f64>(row, load<f64>(row) - amount);
    }
  }
}

export function moveMultipliers(rows: usize, height: usize, anchor: f64): void {
  const stride = height << 3;
  for (let row = rows; row < rows + stride; row += 16) {
    const shortfall = f64x2.sub(v128.load(row + 4 * stride), v128.load(row + 5 * stride));
    const free = f64x2.add(v128.load(row), f64x2.mul(v128.load(row + 3 * stride), shortfall));
    reflect(row, stride, clamp(free, v128.load(row + 6 * stride)), anchor);
    v128.store(row + 5 * stride, f64x2.splat(0));
  }
}
