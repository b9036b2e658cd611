import { runSteps, WorkMeter } from "@conrbds/core";
import { KTreeSolver } from "@conrbds/ktree";
import fc from "fast-check";
import { expect, test } from "vitest";
import { allSelections } from "../../../testing/brute-force";
import { randomProblems } from "../../../testing/random-problems";
import { excludeByCore, excludeByGuessing } from "../src/guess-floor";
import { narrow, narrowByBounds } from "../src/narrow";

/** A query with weights of either sign, and all its trees. */
const cases = fc
  .tuple(
    randomProblems({ maxReds: 10, kinds: ["dominating"] }),
    fc.array(fc.integer({ min: -6, max: 20 }), { minLength: 10, maxLength: 10 }),
  )
  .filter(([{ k, required }]) => required.length <= k)
  .map(([problem, numbers]) => {
    const { instance, k, required, forbidden } = problem;
    const weights = Float64Array.from(instance.reds, (_, red) => numbers[red]);
    const excluded = Uint8Array.from(weights, (_, red) => +forbidden.includes(red));
    const trees = allSelections(problem)
      .filter(({ reds }) => reds.length <= k)
      .map(({ reds }) => ({ reds, weight: reds.reduce((sum, red) => sum + weights[red], 0) }));
    const best = Math.max(...trees.map(({ weight }) => weight));
    const reaching = (floor) => trees.flatMap(({ reds, weight }) => (weight >= floor ? [reds] : []));
    return { graph: instance.graph, query: { weights, k, required, excluded }, best, reaching };
  });
const belowBest = fc.constantFrom(-1, 0, 1, 5);
const leftIn = (excluded) => excluded.filter((isOut) => !isOut).length;

test("narrowing keeps every tree that reaches the floor, and each stage drops other vertices", () => {
  const dropped = [0, 0];
  const property = fc.property(cases, belowBest, ({ graph, query, best, reaching }, below) => {
    const atLeast = Math.max(best - below, query.required.length > 0 ? -99 : 1);
    const first = narrow(graph, { ...query, atLeast }, new WorkMeter());
    const second = first && runSteps(narrowByBounds(graph, first, new WorkMeter()));
    expect(reaching(atLeast).flatMap((reds) => reds.filter((red) => second?.excluded[red] !== 0))).toEqual([]);
    if (first?.left < leftIn(query.excluded)) dropped[0]++;
    if (first && !(second?.left === first.left)) dropped[1]++;
  });
  fc.assert(property, { numRuns: 400 });
  expect(Math.min(...dropped)).toBeGreaterThan(10);
});

test("findAny gives a tree that reaches the floor whenever there is one", () => {
  const property = fc.property(cases, belowBest, ({ graph, query, best, reaching }, below) => {
    const atLeast = Math.max(best - below, -99);
    const found = runSteps(new KTreeSolver(graph).findAny({ ...query, atLeast }, new WorkMeter()));
    expect([found.complete, found.bound >= best || best < atLeast]).toEqual([true, true]);
    if (best < atLeast) expect(found.vertices).toBeNull();
    else expect(reaching(atLeast)).toContainEqual(found.vertices);
  });
  fc.assert(property, { numRuns: 400 });
});

test.each(Object.entries({ excludeByGuessing, excludeByCore }))(
  "%s drops vertices but keeps a heaviest tree",
  (_, exclude) => {
    let fired = 0;
    const property = fc.property(cases, ({ graph, query, best, reaching }) => {
      const excluded = runSteps(exclude(graph, query, new WorkMeter()));
      const kept = reaching(best).filter((reds) => reds.every((red) => !excluded[red]));
      expect(kept.length > 0).toBe(best > -Infinity);
      if (leftIn(excluded) < leftIn(query.excluded)) fired++;
    });
    fc.assert(property, { numRuns: 400 });
    expect(fired).toBeGreaterThan(10);
  },
);
