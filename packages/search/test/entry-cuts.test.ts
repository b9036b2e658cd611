import { expect, onTestFinished, test, vi } from "vitest";
import { coverageOf } from "../../../testing/brute-force";
import { drawInstance } from "../../../testing/random-problems";
import { EntryCuts } from "../src/bounds/tree/entry-cuts";
import { bestBySize } from "./medium";
import { search } from "./run";

test("entry cuts around reds and blues get multipliers, and lose no optimum", () => {
  const weighted = { reds: 0, blues: 0 };
  const { store } = EntryCuts.prototype;
  const spy = vi.spyOn(EntryCuts.prototype, "store").mockImplementation(function (regions) {
    store.call(this, regions);
    for (const head of regions.heads.subarray(0, regions.count)) weighted[head < 0 ? "blues" : "reds"]++;
  });
  onTestFinished(() => spy.mockRestore());
  for (let seed = 0; seed < 12; seed++) {
    const instance = drawInstance({
      seed,
      reds: 26,
      degree: 3,
      kind: seed % 2 ? "cover" : "dominating",
      weights: "integer",
    });
    const problem = { instance, k: 9, required: [], forbidden: [] };
    const { selection, finished } = search(problem, { bound: "tree", heuristic: false, reductions: false });
    expect([finished, coverageOf(instance, selection)]).toEqual([true, bestBySize(problem)[problem.k]]);
  }
  expect(weighted.reds).toBeGreaterThan(0);
  expect(weighted.blues).toBeGreaterThan(0);
});
