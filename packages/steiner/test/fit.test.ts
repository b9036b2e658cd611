import { expect, test } from "vitest";
import { fitBranches } from "../src/heuristics/fit";

test.each([2 ** 20, 2 ** 48, 2 ** 52])("of two branches that pass a room near %d by 1, one is taken", (base) => {
  const star = { parents: Int32Array.of(-1, 0, 0), costs: Float64Array.of(0, -2, -1), needed: Uint8Array.of(1, 0, 0) };
  for (let room = base; room < base + 2000; room++) {
    const first = Number((BigInt(room) * 1001n) / 2000n);
    const taken = fitBranches(star, Float64Array.of(0, first, room + 1 - first), room);
    expect(taken[1] + taken[2]).toBe(1);
  }
});
