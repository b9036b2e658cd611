import { expect, test } from "vitest";
import { fitBranches } from "../src/heuristics/fit";

test.each([2 ** 20, 2 ** 48, 2 ** 52])("of two branches that pass a capacity near %d by 1, one is taken", (base) => {
  const star = { parents: Int32Array.of(-1, 0, 0), costs: Float64Array.of(0, -2, -1), needed: Uint8Array.of(1, 0, 0) };
  for (let capacity = base; capacity < base + 2000; capacity++) {
    const first = Number((BigInt(capacity) * 1001n) / 2000n);
    const taken = fitBranches(star, Float64Array.of(0, first, capacity + 1 - first), capacity);
    expect(taken[1] + taken[2]).toBe(1);
  }
});
