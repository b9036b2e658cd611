// Each function has a twin, with its description, in src/bounds/cover/routines.ts.

export function addRows(target: usize, source: usize, dead: usize, terms: usize, count: i32, width: i32): void {
  const end = terms + ((count as usize) << 3);
  for (let column: usize = 0; column < (width as usize); column += 32) {
    const at = column << 1;
    let a = v128.load(source + at);
    let b = v128.load(source + at, 16);
    let c = v128.load(source + at, 32);
    let d = v128.load(source + at, 48);
    for (let term = terms; term < end; term += 8) {
      const mask = (load<i32>(term) as usize) + column;
      const multiplier = v128.load16_splat(term, 4);
      a = i16x8.add(a, v128.and(multiplier, v128.load8x8_s(mask)));
      b = i16x8.add(b, v128.and(multiplier, v128.load8x8_s(mask, 8)));
      c = i16x8.add(c, v128.and(multiplier, v128.load8x8_s(mask, 16)));
      d = i16x8.add(d, v128.and(multiplier, v128.load8x8_s(mask, 24)));
    }
    v128.store(target + at, v128.or(a, v128.load8x8_s(dead + column)));
    v128.store(target + at, v128.or(b, v128.load8x8_s(dead + column, 8)), 16);
    v128.store(target + at, v128.or(c, v128.load8x8_s(dead + column, 16)), 32);
    v128.store(target + at, v128.or(d, v128.load8x8_s(dead + column, 24)), 48);
  }
}

export function selectTop(top: usize, count: i32, scores: usize, width: i32): i32 {
  const last = top + (((count - 1) as usize) << 2);
  for (let at = top; at <= last; at += 4) store<i32>(at, 0);
  let least = 0;
  if (count <= 8) {
    // Each lane's best is a different column, so the count-th of them is a score that the top must reach.
    let best = v128.load(scores);
    for (let column = 8; column < width; column += 8) best = i16x8.max_s(best, v128.load(scores + (column << 1)));
    for (let lane = 0; lane < 8; lane++) {
      const value = i16x8.extract_lane_s(best, 0) as i32;
      const reaching = popcnt(i16x8.bitmask(i16x8.ge_s(best, i16x8.splat(value as i16))));
      least = select(max(least, value - 1), least, reaching >= count);
      best = i8x16.shuffle(best, best, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 0, 1);
    }
  }
  for (let column = 0; column < width; column += 16) {
    const at = scores + (column << 1);
    const bar = i16x8.splat(max(least, load<i32>(last) >> 16) as i16);
    let above = i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.gt_s(v128.load(at), bar), i16x8.gt_s(v128.load(at, 16), bar)));
    for (; above !== 0; above &= above - 1) {
      const found = column + ctz(above);
      let entry = ((load<i16>(scores + (found << 1)) as i32) << 16) | (0xffff - found);
      for (let place = top; place <= last; place += 4) {
        const held = load<i32>(place);
        store<i32>(place, max(held, entry));
        entry = min(held, entry);
      }
    }
  }
  let sum = 0;
  for (let at = top; at <= last; at += 4) sum += load<i32>(at) >> 16;
  return sum;
}

export function killBelow(dead: usize, scores: usize, least: i32, width: i32): void {
  const bar = i16x8.splat(least as i16);
  for (let column = 0; column < width; column += 16) {
    const at = scores + (column << 1);
    const low = i16x8.lt_s(v128.load(at), bar);
    const high = i16x8.lt_s(v128.load(at, 16), bar);
    v128.store(at, v128.or(v128.load(at), low));
    v128.store(at, v128.or(v128.load(at, 16), high), 16);
    v128.store(dead + column, v128.or(v128.load(dead + column), i8x16.narrow_i16x8_s(low, high)));
  }
}

export function countHits(hits: usize, top: usize, count: i32, columns: usize, height: i32): void {
  for (let row = 0; row < height; row += 16) v128.store(hits + row, i8x16.splat(0));
  for (let i = 0; i < count && load<i32>(top + (i << 2)) > 0; i++) {
    const column = columns + (0xffff - (load<i32>(top + (i << 2)) & 0xffff)) * height;
    for (let row = 0; row < height; row += 16) {
      v128.store(hits + row, i8x16.sub(v128.load(hits + row), v128.load(column + row)));
    }
  }
}

export function countAlive(mask: usize, dead: usize, width: i32): i32 {
  let counts = i8x16.splat(0);
  for (let column = 0; column < width; column += 16) {
    counts = i8x16.sub(counts, v128.andnot(v128.load(mask + column), v128.load(dead + column)));
  }
  const sums = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(counts));
  const halves = i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1);
  return halves + i32x4.extract_lane(sums, 2) + i32x4.extract_lane(sums, 3);
}

export function bestInRow(mask: usize, scores: usize, width: i32): i32 {
  let best = -1;
  let bestScore = -1;
  for (let column = 0; column < width; column += 16) {
    for (let held = i8x16.bitmask(v128.load(mask + column)); held !== 0; held &= held - 1) {
      const found = column + ctz(held);
      const score = load<i16>(scores + (found << 1)) as i32;
      best = select(found, best, score > bestScore);
      bestScore = max(score, bestScore);
    }
  }
  return best;
}
