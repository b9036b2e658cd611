import { createInstance, Random, resolveProblem, runSteps, WorkMeter } from "@conrbds/core";
import { expect, test } from "vitest";
import { CoverSearch } from "../src/bounds/cover/search";
import { BaseKernel } from "../src/branching/base-kernel";
import { Goal } from "../src/goal";
import { SearchNode } from "../src/kernel/node";
import { settingsFor } from "../src/options";

test("a yes from a lighter selection does not close a node that may cover more", () => {
  const random = new Random(1);
  const blues = Array.from({ length: 600 }, (_, blue) => blue);
  const planted = Array.from({ length: 30 }, (_, set) => blues.slice(20 * set, 20 * set + 20));
  const decoys = Array.from({ length: 300 }, () => blues.filter(() => random.float() < 0.07));
  const cover = [...planted, ...decoys, ["light"]].map((members, red) => [red, members]);
  const instance = createInstance({ cover, weights: blues.map((blue) => [blue, 2]) });
  const problem = resolveProblem(instance, { k: 31, t: 1200 });
  const settings = settingsFor(problem, {});
  const state = { settings, goal: new Goal(problem, settings), meter: new WorkMeter(), random };
  const node = new SearchNode();
  node.kernel = runSteps(BaseKernel.build({ ...problem, required: [cover.length - 1] }, state)).kernel;
  state.goal.offer([...planted.keys()]);

  const search = new CoverSearch(state);
  expect(search.suits(node.kernel)).toBe(true);
  runSteps(search.start(node.kernel));
  const open = runSteps(search.run(node, Infinity));
  expect([state.goal.covered, node.kernel.reach]).toEqual([1200, 1201]);
  expect(open.length).toBeGreaterThan(0);
});
