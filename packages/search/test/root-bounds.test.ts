import {
  createInstance,
  dominatingSet,
  InstanceBuilder,
  Random,
  resolveProblem,
  runSteps,
  WorkMeter,
} from "@conrbds/core";
import { inSteps, weighingOf } from "@conrbds/core/internal";
import fc from "fast-check";
import { expect, it } from "vitest";
import { Search } from "../src";
import { BoundSelector } from "../src/bounds/choose";
import { firstBound } from "../src/bounds/first";
import { bestBySize, mediumCostProblems, mediumProblems, streetPlan } from "./medium";
import { rootOf, runs } from "./run";

it("the first bound is never below the optimum, with or without a root or costs", () => {
  let tighter = 0;
  const property = fc.property(fc.oneof(mediumProblems, mediumCostProblems), fc.boolean(), (problem, reductions) => {
    const { state, kernel } = rootOf(inSteps(problem), { reductions });
    fc.pre(kernel !== undefined);
    const bound = runSteps(firstBound(kernel, state.goal, state.meter));
    expect(weighingOf(problem.instance).toWeight(bound)).toBeGreaterThanOrEqual(bestBySize(problem)[problem.k]);
    tighter += bound < kernel.base + kernel.mostReds(state.goal) * kernel.heaviestRed();
  });
  fc.assert(property, runs(60));
  expect(tighter).toBeGreaterThan(0);
});

it("the first bound is exact on a ring, where each red adds one blue to its neighbour's", () => {
  const instance = dominatingSet({ edges: Array.from({ length: 50 }, (_, red) => [red, (red + 1) % 50]) });
  for (const k of [1, 2, 10]) {
    for (const required of [[], [0]]) {
      const { state, kernel } = rootOf({ instance, k, required, forbidden: [] });
      expect(Math.floor(runSteps(firstBound(kernel, state.goal, state.meter)))).toBe(k + 2);
    }
  }
});

it("a search reports the first bound before it opens its root", () => {
  // A clique. All its reds share 5 blues, and the first ten have 10 more each to themselves.
  const builder = new InstanceBuilder();
  for (let red = 0; red < 30; red++) {
    for (let blue = 0; blue < (red < 10 ? 15 : 5); blue++)
      builder.addCover(`${red}`, blue < 5 ? `${blue}` : `${red}.${blue}`);
    for (let other = 0; other < red; other++) builder.edges.add(red, other);
  }
  const search = new Search(resolveProblem(builder.build(), { k: 4 }), { heuristic: false, reductions: false });
  for (const _ of search.run(new WorkMeter())) if (search.depthFirst.topEstimate) break;
  expect(search.outcome()).toMatchObject({ bound: 45, nodes: 0 });
});

it("the separator bound outlasts its oscillation on a dense cover, and ends below the total weight", () => {
  const random = new Random(1);
  const homes = Array.from({ length: 1500 }, () => [random.float() ** 2, random.float() ** 2]);
  const near = ([x, y]) => homes.flatMap(([u, v], home) => (Math.hypot(x - u, y - v) < 0.1 ? [home] : []));
  const instance = createInstance({ cover: homes.map((site, red) => [red, near(site)]) });
  const options = { heuristic: false, reductions: false, bound: "separator" };
  const search = new Search(resolveProblem(instance, { k: 34 }), options);
  for (const _ of search.run(new WorkMeter())) if (search.outcome().nodes > 0) break;
  expect(search.outcome().bound).toBeLessThan(homes.length);
});

it("a rival that leaves a smaller gap takes over, but not on a much larger kernel", () => {
  const { state, node } = rootOf(streetPlan(20), { deletion: false });
  const selector = new BoundSelector(state);
  node.isRoot = true;
  selector.start("separator", false);
  runSteps(selector.tighten(node));
  const { gap } = selector.current;
  expect(runSteps(selector.compare(node))).toBe("switched");
  expect(selector.techniqueFor(node.kernel)).toBe("ascent");
  expect(selector.current.gap).toBeLessThan(gap);
  expect(selector.techniqueFor(rootOf(streetPlan(40)).kernel)).toBe("separator");
});
