import { runSteps } from "@conrbds/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { AscentBound } from "../src/bounds/ascent/bound";
import { IN, OUT } from "../src/kernel/kernel";
import { bestBySize, mediumProblems, streetPlan } from "./medium";
import { rootOf, runs } from "./run";

function tighten(problem) {
  const { state, node, marked } = rootOf(problem, { reductions: false });
  const verdict = runSteps(new AscentBound(state).tighten(node, Infinity, true));
  return { verdict, node, deleted: marked(OUT), fixed: marked(IN).filter((red) => !problem.required.includes(red)) };
}

it("deletes, fixes and prunes, and never the optimum", () => {
  const fired = { deleted: 0, fixed: 0, pruned: 0 };
  const whole = mediumProblems.filter(({ instance }) => instance.weights.every(Number.isInteger));
  const property = fc.property(whole, (problem) => {
    const best = bestBySize(problem);
    const t = best[problem.k];
    fc.pre(t > 0);
    const { verdict, node, deleted, fixed } = tighten({ ...problem, t });
    expect(verdict).not.toBe("pruned");
    expect(node.bound).toBeGreaterThanOrEqual(t);
    expect(node.leastSize).toBeLessThanOrEqual(best.indexOf(t));
    const [required, forbidden] = [
      [...problem.required, ...fixed],
      [...problem.forbidden, ...deleted],
    ];
    expect(bestBySize({ ...problem, required, forbidden })[problem.k]).toBe(t);
    fired.deleted += deleted.length;
    fired.fixed += fixed.length;
    fired.pruned += tighten({ ...problem, t: t + 1 }).verdict === "pruned";
  });
  fc.assert(property, runs(40));
  expect(Math.min(...Object.values(fired))).toBeGreaterThan(0);
});

it("gets a tighter bound from what earlier ascents used up, until it forgets", () => {
  const { state, node } = rootOf(streetPlan(25), { deletion: false });
  const bound = new AscentBound(state);
  const gapOfOnePass = () => {
    runSteps(bound.tighten(node, 0, false));
    return bound.gap;
  };
  const [first, ...later] = Array.from({ length: 12 }, gapOfOnePass);
  expect(Math.min(...later)).toBeLessThan(first - 2);
  bound.saturation.forget();
  expect(gapOfOnePass()).toBe(first);
});
