import { createInstance, Random, rowOf, runSteps, vertexCover, WorkMeter } from "@conrbds/core";
import {
  conflictDegree,
  conflictDegreeBound,
  conflictGraph,
  neighborhoodSparsifiers,
  purpleComponents,
  sparsifiedGraph,
  sparsify,
} from "@conrbds/epas";
import fc from "fast-check";
import { expect, test } from "vitest";
import { allSelections, coverageOf } from "../../../testing/brute-force";
import { randomProblems } from "../../../testing/random-problems";

const ROUNDING = 1e-7;
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const allSets = (instance, k) =>
  allSelections({ instance: { ...instance, graph: null } }).filter(({ reds }) => reds.length <= k);
const shared = (instance, a, b) => coverageOf(instance, [a]) + coverageOf(instance, [b]) - coverageOf(instance, [a, b]);

const settings = fc
  .tuple(randomProblems({ maxReds: 7 }), fc.integer({ min: 1, max: 4 }), fc.constantFrom(0.07, 0.31, 0.83), fc.nat())
  .map(([{ instance, share }, k, epsilon, seed]) => {
    const accuracy = { k, t: (share + 0.01) * sum(instance.weights), epsilon };
    const conflicts = runSteps(conflictGraph(instance, accuracy, new WorkMeter()));
    const random = new Random(seed);
    const purple = Uint8Array.from(instance.reds, () => +(random.below(4) > 0));
    const components = purpleComponents(conflicts, purple, k);
    const sparse = { ...instance, cover: sparsifiedGraph(instance, components) };
    return { instance, ...accuracy, conflicts, sparse, ...sparsify(instance, components) };
  });
const holds = (check) => fc.assert(fc.property(settings, check), { numRuns: 200 });

test("the conflict graph joins the reds that share more than εt / C(k, 2)", () => {
  holds(({ instance, k, t, epsilon, conflicts }) => {
    const reds = [...instance.reds.keys()];
    const allowed = (epsilon * t) / ((k * (k - 1)) / 2) + 1e-9;
    const expected = reds.map((a) => reds.filter((b) => a !== b && shared(instance, a, b) > allowed));
    expect(reds.map((red) => [...rowOf(conflicts, red)])).toEqual(expected);
    expect(conflicts.maxDegree).toBe(Math.max(...expected.map(({ length }) => length)));
    expect(runSteps(conflictDegree(instance, { k, t, epsilon }, new WorkMeter()))).toBe(conflicts.maxDegree);
  });
});

test("Lemma 6: without a K_{d,d} the conflict degree is bounded, however many reds there are", () => {
  const accuracy = { k: 3, t: 90, epsilon: 0.31 };
  const degreeOf = (instance) => runSteps(conflictDegree(instance, accuracy, new WorkMeter()));
  // Rivals take 10 of a hub's 89 blues at random, as long as no three reds share three blues.
  const property = fc.property(fc.nat(), (seed) => {
    const random = new Random(seed);
    const sets = [[...Array(89).keys()]];
    for (let i = 0; i < 300; i++) {
      const set = random.shuffle([...sets[0]]).slice(0, 10);
      if (sets.slice(1).every((other) => other.filter((blue) => set.includes(blue)).length < 3)) sets.push(set);
    }
    const degree = degreeOf(createInstance({ cover: sets.map((set, red) => [red, set]) }));
    expect(degree).toBe(sets.length - 1);
    expect(degree).toBeGreaterThan(15);
    // The count in the proof, before its binomials are rounded: (d − 1)·C(89, 3) / C(10, 3).
    expect(degree).toBeLessThanOrEqual((2 * 113_564) / 120);
    expect((2 * 113_564) / 120).toBeLessThan(conflictDegreeBound(accuracy, 3));
  });
  fc.assert(property, { numRuns: 20 });
  const star = vertexCover({ edges: Array.from({ length: 89 }, (_, leaf) => ["hub", leaf]) });
  expect(degreeOf(star)).toBe(0);
});

test("Property 9: within a component weights add up, and nothing is lost", () => {
  holds(({ instance, sparse, components, weights }) => {
    for (const component of components) {
      for (let size = 1; size <= component.length; size++) {
        const part = component.slice(-size);
        expect(coverageOf(sparse, part)).toBeCloseTo(sum(part.map((red) => weights[red])), 7);
      }
      for (const red of component)
        expect([...rowOf(instance.cover, red)]).toEqual(expect.arrayContaining([...rowOf(sparse.cover, red)]));
      expect(coverageOf(sparse, component)).toBe(coverageOf(instance, component));
    }
  });
});

test("Property 10: reds share nothing within a component, and little across", () => {
  holds(({ sparse, components, k, t, epsilon }) => {
    const members = components.flatMap((component, index) => component.map((red) => ({ red, index })));
    for (const a of members) {
      for (const b of members.filter(({ red }) => red < a.red && k > 1)) {
        const allowed = a.index === b.index ? 0 : (epsilon * t) / ((k * (k - 1)) / 2);
        expect(shared(sparse, a.red, b.red)).toBeLessThanOrEqual(allowed + ROUNDING);
      }
    }
  });
});

test("Lemmas 11 and 13: weight overcounts by εt at most, and never undercounts whole components", () => {
  holds(({ instance, k, t, epsilon, components, kept, weights }) => {
    for (const { reds, covered } of allSets(instance, k).filter(({ reds }) => reds.every((red) => kept[red]))) {
      const weight = sum(reds.map((red) => weights[red]));
      expect(covered).toBeGreaterThanOrEqual(weight - epsilon * t - ROUNDING);
      const respects = components.every((component) => new Set(component.map((red) => reds.includes(red))).size === 1);
      if (respects) expect(weight).toBeGreaterThanOrEqual(covered - ROUNDING);
    }
  });
});

test("Lemma 3: every sparsifier bounds a kept set from below, and some sparsifier from above", () => {
  holds(({ instance, k, t, epsilon }) => {
    const family = neighborhoodSparsifiers(instance, { k, t, epsilon });
    const sparsifiers = [...family];
    expect(BigInt(sparsifiers.length)).toBe(family.size);
    for (const { reds, covered } of allSets(instance, k)) {
      const keeping = sparsifiers.filter(({ kept }) => reds.every((red) => kept[red]));
      const heaviest = Math.max(...keeping.map(({ weights }) => sum(reds.map((red) => weights[red]))));
      expect(heaviest - epsilon * t).toBeLessThanOrEqual(covered + ROUNDING);
      expect(heaviest).toBeGreaterThanOrEqual(covered - ROUNDING);
    }
  });
});
