import { assess, createInstance, solve, withCosts } from "@conrbds/solver";
import { expect, test } from "vitest";
import { blues, paths } from "../../../testing/decisions";

const instance = createInstance({
  graph: paths("x-y-z-a-b-c"),
  cover: { a: blues(0, 20), b: blues(10, 30), c: blues(20, 40), x: blues(0, 36), y: blues(1, 37) },
});

test("the EPAS states its guarantee and what it ran", async () => {
  const result = await solve(instance, { k: 3, t: 40, method: "epas" });
  expect(result).toMatchObject({
    status: "approximate",
    covered: 37,
    guarantee: { relaxes: "coverage", epsilon: 0.1 },
  });
  expect(result.guarantee.statement).toBe("Guarantee: it covers at least 90% of t = 40 with at most k = 3 reds.");
  expect(result.details).toMatchObject({ separation: "adaptive", route: "adaptive", conflictDegree: 4, trees: 1 });
});

test("the details name every route that answered, and Theorem 4 only if it drew a colouring", async () => {
  const apart = createInstance({ graph: paths("a-p-b"), cover: { a: blues(0, 20), b: blues(20, 40) } });
  const options = { k: 2, method: "epas", epsilon: 0.4, asPrinted: true };
  const { details } = await solve(apart, { ...options, t: 40 });
  expect(details).toMatchObject({ asPrinted: true, d: 2, route: "universal", colorings: 7, lemma16Trees: 7 });
  const few = createInstance({ graph: paths("a-p-b"), cover: { a: blues(0, 2), b: blues(2, 4) } });
  expect((await solve(few, { ...options, t: 3 })).details).toMatchObject({ route: "small-t", smallT: true });
  // The search over t first asks for what one red covers alone, and then for more.
  const uneven = createInstance({ graph: paths("a-p-b"), cover: { a: blues(0, 50), b: blues(50, 100) } });
  const searched = await solve(uneven, { k: 2, method: "epas", separation: "universal" });
  expect(searched.details.route).toBe("join,universal");
  expect(searched.details.smallT).toBeUndefined();
});

test("the PAS adds reds only up to its guarantee", async () => {
  const far = createInstance({ graph: paths("a-b-c"), cover: { a: blues(0, 9), b: blues(8, 17), c: ["last"] } });
  const result = await solve(far, { k: 2, t: 18, method: "pas", epsilon: 0.5 });
  expect(result).toMatchObject({ status: "approximate", size: 3, covered: 18, details: { topUp: 1 } });
  expect((await solve(far, { k: 2, t: 18, method: "pas", epsilon: 0.4 })).status).toBe("infeasible");
});

test("a random no is never passed off as a bound", async () => {
  const apart = createInstance({ graph: paths("a-p-b"), cover: { a: blues(0, 2), b: blues(2, 4) } });
  const most = await solve(apart, { k: 2, method: "exact" });
  expect(most).toMatchObject({ status: "feasible", covered: 2, bound: 4 });
  expect(most.details).toMatchObject({ probableBound: 2, errorProbability: 0.001 });
  const fewest = await solve(apart, { t: 4, method: "exact" });
  expect(fewest).toMatchObject({ status: "feasible", size: 3, bound: 2, details: { probableBound: 3 } });
  const decided = await solve(apart, { k: 2, t: 3, method: "exact", error: 0.01 });
  expect(decided).toMatchObject({ status: "probably-infeasible", errorProbability: 0.01 });
});

test.each([{ k: 3 }, { t: 40 }, { k: 3, t: 40 }])("years of work are refused for %j", async (question) => {
  await expect(solve(instance, { ...question, method: "exact" })).rejects.toThrow(/years.*method search/);
});

test("bad options are refused even when screening could answer", async () => {
  await expect(solve(instance, { k: 0, method: "epas", epsilon: 1 })).rejects.toThrow(/Epsilon/);
  await expect(solve(instance, { k: 0, method: "pas", separation: "some" })).rejects.toThrow(/separation/);
  await expect(solve(instance, { k: 0, method: "exact", coloring: "red" })).rejects.toThrow(/colouring/);
});

test("an assessment predicts the refusals that solve makes", () => {
  expect(assess(instance)).toEqual({ biclique: { least: 5, most: 5 } });
  const { work } = assess(instance, { k: 3, t: 40 });
  expect(work.conflicts).toMatchObject({ degree: 4, boundApplies: false });
  expect(work.methods.filter(({ refused }) => refused).map(({ method }) => method)).toEqual(["exact", "exact"]);
  expect(assess(instance, { k: 3 }).work).toMatchObject({ t: 37, assumed: "t" });
  expect(assess(instance, { t: 40 }).work).toMatchObject({ k: 2, assumed: "k" });
  for (const k of [0, 1, 100]) {
    const assessment = assess(instance, { k, required: ["a"] });
    expect(JSON.parse(JSON.stringify(assessment))).toEqual(assessment);
  }
});

test.each(["enumerate", "exact", "epas", "pas"])(
  "%s shows a greedy selection when a limit comes first",
  async (method) => {
    const apart = createInstance({
      graph: paths("far-off a-p-b-q-c a-x-c"),
      cover: { far: blues(10, 13), a: blues(0, 2), b: blues(2, 4), c: [4] },
    });
    for (const constraints of [{}, { required: ["a", "c"], forbidden: ["x"] }]) {
      const result = await solve(apart, { t: 5, method, workLimit: 1, ...constraints });
      expect(result).toMatchObject({
        status: "feasible",
        covered: 5,
        stoppedBy: "work-limit",
        details: { greedy: true },
      });
      expect(result.guarantee).toBeUndefined();
    }
  },
);

test("the search over t ends on the smallest weights that a number can hold", async () => {
  const weights = { 0: Number.MIN_VALUE, 1: Number.MIN_VALUE };
  const tiny = createInstance({ graph: paths("a-p-b"), cover: { a: [0], b: [1] }, weights });
  expect((await solve(tiny, { k: 2, method: "pas", workLimit: 1e6 })).stoppedBy).toBeUndefined();
});

test.each(["exact", "epas", "pas", "enumerate"])(
  "%s refuses unequal costs, even where screening would do",
  async (method) => {
    const priced = withCosts(instance, { a: 2 }, { defaultCost: 1 });
    for (const question of [{ budget: 3 }, { t: 1e9 }, { k: 0, budget: 0 }]) {
      await expect(solve(priced, { ...question, method })).rejects.toThrow(/costs .*differ.*default method/);
    }
    expect(assess(priced, { budget: 3 })).toEqual({ ...assess(instance), hasUnequalCosts: true });
  },
);

test("an assessment takes a budget on equal costs as k", () => {
  const priced = withCosts(instance, {}, { defaultCost: 0.1 });
  expect(assess(priced, { budget: 0.3, t: 40 })).toEqual(assess(instance, { k: 3, t: 40 }));
});
