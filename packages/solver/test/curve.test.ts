import fc from "fast-check";
import { expect, test } from "vitest";
import { connects, costOf, coverageOf, deadWeightIn, mostCovered } from "../../../testing/brute-force";
import { drawInstance, randomCostProblems, randomProblems } from "../../../testing/random-problems";
import { createInstance, curve, InputError } from "../src";

const named = ({ instance, required, forbidden }) => ({
  required: required.map((red) => instance.reds[red]),
  forbidden: forbidden.map((red) => instance.reds[red]),
});

function expectTruePoints(problem, points, workLimit) {
  const { instance } = problem;
  let before = 0;
  for (const { k, budget, status, selected, cost, covered, bound } of points) {
    const most = mostCovered({ ...problem, k, budget });
    if (workLimit === undefined) expect(status).toBe(most < 0 ? "infeasible" : "optimal");
    if (status === "infeasible") expect(most).toBe(-Infinity);
    else expect(bound * (1 + 1e-11)).toBeGreaterThanOrEqual(most);
    if (status === "infeasible" || status === "unknown") continue;
    if (status === "optimal") expect(covered).toBeCloseTo(most, 7);
    const reds = selected.map((name) => instance.reds.indexOf(name));
    expect([reds.length > k, connects(instance, reds), deadWeightIn(problem, reds)]).toEqual([false, true, []]);
    expect([covered, cost]).toEqual([coverageOf(instance, reds), costOf(instance, reds)]);
    expect(cost).toBeLessThanOrEqual((budget ?? Infinity) * (1 + 1e-14));
    expect(covered).toBeGreaterThanOrEqual(before);
    before = covered;
  }
}

test.each([
  ["sizes", randomProblems, 100, ({ k }, from) => ({ from, to: 7, step: 1 + (k % 2) })],
  ["sizes within a budget", randomCostProblems, 40, ({ budget }, from) => ({ from, to: 5, budget })],
  ["budgets", randomCostProblems, 60, ({ k, budget }, some) => ({ over: "budget", to: budget, ...(!some && { k }) })],
])("every point over %s agrees with brute force, whatever the limit", async (_name, problems, numRuns, rangeOf) => {
  const limits = fc.oneof(fc.constant(undefined), fc.nat(20_000));
  const property = fc.asyncProperty(problems({ maxReds: 9 }), limits, fc.nat(2), async (problem, workLimit, some) => {
    const range = rangeOf(problem, some);
    const { points } = await curve(problem.instance, { ...named(problem), ...range, workLimit });
    expect(points.at(-1).budget).toBe(problem.budget);
    if (range.over) expect(points[0].k).toBe(range.k);
    expectTruePoints(problem, points, workLimit);
  });
  await fc.assert(property, { numRuns });
});

test.each([
  [{ from: 0.1, to: 0.3, step: 0.1 }, [0.1, 0.2, 0.3]],
  [{ from: 1000.1, to: 1000.4, step: 0.1 }, [1000.1, 1000.2, 1000.3, 1000.4]],
  [{ to: 7, step: 3 }, [3, 6]],
  [{ to: 3 }, [0.3, 0.6, 0.9, 1.2, 1.5, 1.8, 2.1, 2.4, 2.7, 3]],
  [{ from: 0, to: 0 }, [0]],
  [{ to: 2, step: 5 }, [2]],
])("the budgets of %o are %o", async (range, budgets) => {
  const { over, points } = await curve(drawInstance({ seed: 1, reds: 3 }), { over: "budget", ...range });
  expect([over, points.map(({ budget }) => budget)]).toEqual(["budget", budgets]);
});

test("budgets below the cheapest connection say what it costs", async () => {
  const graph = { edges: ["ha", "hb", "hc"].map((edge) => [...edge]) };
  const instance = createInstance({ graph, cover: { a: [1] }, costs: { h: 4.5 }, defaultCost: 1 });
  const { points } = await curve(instance, { over: "budget", from: 1, to: 8, step: 1, required: ["a", "b", "c"] });
  for (const { reason } of points.slice(0, -1)) expect(reason).toMatch(/cheapest connection .* costs 7.5,/);
  expect(points.at(-1)).toMatchObject({ status: "optimal", cost: 7.5 });
});

test("an abort keeps the points so far, and gives the rest their selection", async () => {
  const controller = new AbortController();
  const onPoint = ({ k }) => k === 3 && controller.abort();
  const instance = drawInstance({ seed: 1, reds: 60, kind: "dominating" });
  const { points, stoppedBy } = await curve(instance, { to: 5, signal: controller.signal, onPoint });
  expect(points.map(({ status }) => status)).toEqual(["optimal", "optimal", "optimal", "feasible", "feasible"]);
  expect([stoppedBy, points[4].covered]).toEqual(["aborted", points[2].covered]);
});

test.each([
  {},
  { from: 3, to: 2 },
  { to: 3, step: 0 },
  { to: 1e9 },
  { to: 3, t: 1 },
  { over: "cost", to: 3 },
  ...[{}, { from: 3, to: 2 }, { to: 3, step: 0 }, { to: 3, step: 1e-9 }].map((range) => ({ over: "budget", ...range })),
])("%o is refused", async (options) => {
  await expect(curve(drawInstance({ seed: 1, reds: 5 }), options)).rejects.toThrow(InputError);
});
