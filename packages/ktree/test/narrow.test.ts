import { Budget } from "@conrbds/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { allSelections } from "../../../testing/brute-force";
import { randomProblems } from "../../../testing/random-problems";
import { narrow } from "../src/narrow";

test("narrowing keeps every tree that reaches the floor, and drops other reds", () => {
  let dropped = 0;
  const problems = randomProblems({ maxReds: 9, kinds: ["dominating"] });
  const property = fc.property(problems, fc.constantFrom(1, 0.9, 0.6), (problem, share) => {
    const { instance, k, required, forbidden } = problem;
    const weights = instance.weights.map((weight, red) => (required.includes(red) ? 0 : weight));
    const weigh = (reds) => reds.reduce((sum, red) => sum + weights[red], 0);
    const trees = allSelections(problem).filter(({ reds }) => reds.length <= k);
    const atLeast = share * Math.max(0, ...trees.map(({ reds }) => weigh(reds))) || 1;
    const excluded = Uint8Array.from(weights, (_, red) => +forbidden.includes(red));
    const narrowed = narrow(instance.graph, { weights, k, required, excluded, atLeast }, new Budget());
    const needed = trees.flatMap(({ reds }) => (weigh(reds) >= atLeast ? reds : []));
    expect(needed.filter((red) => narrowed?.excluded[red] !== 0)).toEqual([]);
    if (narrowed?.excluded.some((isOut, red) => isOut && !excluded[red])) dropped++;
  });
  fc.assert(property, { numRuns: 300 });
  expect(dropped).toBeGreaterThan(30);
});
