import { coveredWeight, createInstance, dominatingSet, isConnected, spanningTree } from "@conrbds/core";
import { expect, test } from "vitest";
import { matrixColumns } from "../src/analysis/matrix";
import { rangeAround } from "../src/model/curve-range";
import { shade } from "../src/picture/shading";
import { surroundings } from "../src/picture/surroundings";
import { recordWalkthrough } from "../src/walkthrough/record";
import { instance as small } from "../src/walkthrough/small-instance";

test("the matrix sorts blues by who covers them, as wide as they weigh", () => {
  const instance = createInstance({ cover: { a: ["w", "x"], b: ["x", "y"], c: ["z"] }, weights: { y: 5 } });
  const columns = matrixColumns(instance, [1, 0], 8);
  expect(columns.map(({ blue, rows, end }) => [instance.blues[blue], rows, end * 8])).toEqual([
    ["x", [0, 1], 1],
    ["y", [0], 6],
    ["w", [1], 7],
    ["z", [], 8],
  ]);
});

test("of a huge selection, a connected part is drawn", () => {
  const instance = dominatingSet({ edges: Array.from({ length: 999 }, (_, i) => [i, i + 1]) });
  const chosen = Array.from({ length: 1000 }, (_, i) => (i * 7) % 1000);
  const drawn = surroundings(instance, {
    chosen,
    tree: spanningTree(instance.graph, chosen),
    ruled: [],
    isMap: false,
    isNarrow: false,
  });
  expect(drawn).toHaveLength(80);
  expect(isConnected(instance, drawn)).toBe(true);
});

test.each([
  [
    [1, 10, 100, 1e4, 1e6],
    ["Under 10", "10 to <100", "100 to <10,000", "10,000 to <1,000,000", "1,000,000 or more"],
    [0, 1, 2, 3, 4],
  ],
  [
    [0, 0, 0, 0, 0, 7],
    ["Under 7", "7 or more"],
    [0, 0, 0, 0, 0, 1],
  ],
  [
    [1001, 1002, 1003],
    ["Under 1,002", "1,002 to <1,003", "1,003 or more"],
    [0, 1, 2],
  ],
  [[3, 3], ["3"], [0, 0]],
])("the shades tell the costs %j apart", (values, labels, classOf) => {
  const costs = Object.fromEntries(values.entries());
  const cover = Object.fromEntries(values.map((_cost, red) => [red, []]));
  const shading = shade(createInstance({ cover, costs }), "cost");
  expect(shading.classes.map(({ label }) => label)).toEqual(labels);
  expect(shading.classOf).toEqual(classOf);
});

test("the budget curve reaches the present budget or all the costs, in a few steps", () => {
  for (const total of [0, 0.003, 7, 8715, 3e12]) {
    for (const budget of [0, total / 1e6, total / 3, total, 5 * total + 1]) {
      const { to, step } = rangeAround("budget", budget, 1, { statistics: { costs: { total } } });
      expect(to).toBeGreaterThanOrEqual(Math.min(budget, total));
      expect(to / step).toBeGreaterThan(4);
      expect(to / step).toBeLessThan(20);
    }
  }
});

test("whatever the colourings, the walkthrough's figures are those of the selection that it draws", () => {
  for (let seed = 0; seed < 20; seed++) {
    const { epas, pas } = recordWalkthrough(seed);
    for (const { chosen, tally } of [epas.at(-1), pas.at(-1)]) {
      const covered = coveredWeight(small, chosen);
      expect(isConnected(small, chosen)).toBe(true);
      expect(new Map(tally).get("True coverage")).toBe(covered);
      expect(covered).toBeGreaterThanOrEqual(tally.at(-1)[1]);
    }
    const { chosen, sparsified, tally } = epas.at(-1);
    const { offsets } = sparsified.cover;
    expect(chosen.reduce((sum, red) => sum + offsets[red + 1] - offsets[red], 0)).toBe(new Map(tally).get("Weight"));
  }
});
