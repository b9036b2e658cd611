import { resolveProblem, WorkMeter } from "@conrbds/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { leastCost } from "../../../testing/brute-force";
import { drawInstance, randomCostProblems } from "../../../testing/random-problems";
import { createInstance, InputError, solve, VerificationError, verify } from "../src";
import { toResult } from "../src/to-result";

const path = createInstance({
  graph: {
    edges: [
      ["TP53", "b"],
      ["b", "c"],
    ],
  },
  cover: { TP53: [1, 2, 3], c: [4, 5] },
});

test.each([
  [{}, /no question/],
  [{ k: -1 }, /k is -1/],
  [{ k: 1.5 }, /whole number/],
  [{ t: "120%" }, /0% to 100%/],
  [{ k: 1, gap: 5 }, /share below 1/],
  [{ k: 1, seed: 0.5 }, /seed/],
  [{ k: 1, timeLimit: Number.NaN }, /time limit/],
  [{ k: 1, method: "constructor" }, /Choose one of auto, search/],
  [{ k: 1, timelimit: 1 }, /Did you mean "timeLimit"/],
  [{ K: 1 }, /Did you mean "k"/],
  [{ k: 1, terminals: ["TP53"] }, /Did you mean "required"/],
  [{ k: 1, maxCost: 5 }, /Did you mean "budget"/],
  [{ budget: -1 }, /budget/],
  [{ k: 1, onProgress: true }, /not a function/],
  [{ k: 1, executor: Promise.resolve() }, /await clusterExecutor/],
  [{ k: 1, required: ["tp53"] }, /Did you mean "TP53"/],
  [{ k: 1, required: ["b"], forbidden: ["b"] }, /"b" is both/],
])("refuses %j", async (options, message) => {
  await expect(solve(path, options)).rejects.toThrow(InputError);
  await expect(solve(path, options)).rejects.toThrow(message);
});

test("refuses a graph in place of an instance", () =>
  expect(solve({ edges: [] }, { k: 1 })).rejects.toThrow(/createInstance/));

const judged = (question, answer) =>
  toResult(resolveProblem(path, question), { finished: true, ...answer }, { method: "test", meter: new WorkMeter() });

test.each([
  ["a disconnected selection", { k: 2 }, { selection: [0, 2], bound: 5 }],
  ["too many reds", { k: 2 }, { selection: [0, 1, 2], bound: 5 }],
  ["too little coverage", { t: 4 }, { selection: [0], bound: 1 }],
  ["a forbidden red", { k: 1, forbidden: ["TP53"] }, { selection: [0], bound: 3 }],
  ["a missing required red", { k: 1, required: ["b"] }, { selection: [0], bound: 3 }],
  ["a repeated red", { k: 2 }, { selection: [0, 0], bound: 3 }],
  ["a red that does not exist", { k: 2 }, { selection: [3], bound: 3 }],
  ["coverage above its bound", { k: 1 }, { selection: [0], bound: 2 }],
  ["a size below its bound", { t: 3 }, { selection: [0], bound: 2 }],
  ["a bound that is no number", { k: 1 }, { selection: [0], bound: Number.NaN }],
  ["a no without a proof", { k: 2, t: 4 }, { selection: null, bound: 4 }],
  ["a no where the empty selection does", { k: 2 }, { selection: null, bound: -Infinity }],
])("withholds %s", (_title, question, answer) => {
  expect(() => judged(question, answer)).toThrow(VerificationError);
});

test("the bound decides the status, whatever the method says", () => {
  expect(judged({ k: 2 }, { selection: [0, 1], bound: 4.5 })).toMatchObject({
    status: "feasible",
    selected: ["TP53"],
    bound: 4,
    gap: 0.25,
  });
  expect(judged({ k: 2 }, { selection: [0], bound: 3.9, finished: false }).status).toBe("optimal");
  expect(judged({ k: 2, t: 4 }, { selection: null, bound: 4, finished: false }).status).toBe("unknown");
});

test("an abort from the progress callback gives the best selection so far", async () => {
  const instance = drawInstance({ seed: 1, reds: 1500, kind: "dominating", degree: 6 });
  const controller = new AbortController();
  const reports = [];
  const onProgress = (progress) => {
    reports.push(progress);
    if (progress.best?.size > 0) controller.abort();
  };
  const result = await solve(instance, { k: 200, signal: controller.signal, onProgress });
  expect(result).toMatchObject({ status: "feasible", stoppedBy: "aborted" });
  expect(verify(instance, result.selected, { k: 200 })).toMatchObject({ valid: true, covered: result.covered });
  expect(reports.at(-1)).toMatchObject({ best: { selected: result.selected }, bound: result.bound });
  for (const { best, bound } of reports) {
    expect(best?.covered ?? 0).toBeLessThanOrEqual(result.covered);
    expect(bound).toBeGreaterThanOrEqual(result.bound);
  }
});

test("a misspelt option is refused, since ignoring it would solve another problem", async () => {
  const input = { graph: { edges: [["a", "b"]] }, cover: { a: ["x"] } };
  const small = createInstance(input);
  await expect(solve(small, { k: 1, forbid: ["a"] })).rejects.toThrow(/Did you mean "forbidden"/);
  await expect(solve(small, { k: 1, require: ["b"] })).rejects.toThrow(/Did you mean "required"/);
  await expect(solve(small, { k: "1" })).rejects.toThrow(/k is the text "1"/);
  expect(() => createInstance({ ...input, weight: { x: 2 } })).toThrow(/Did you mean "weights"/);
  expect(() => createInstance({ edges: input.graph.edges, cover: input.cover })).toThrow(/inside the graph/);
});

test("one object may make the instance and ask every question, but weights are never ignored", async () => {
  const input = { cover: { a: ["x"], b: ["y"] }, k: 1, top: 2, timeLimit: 9, label: "mine" };
  const weighted = { ...input, weights: { y: 2 } };
  expect((await solve(createInstance(weighted), weighted)).selected).toEqual(["b"]);
  await expect(solve(createInstance(input), weighted)).rejects.toThrow(/Give weights to the instance/);
});

const star = createInstance({
  graph: { edges: ["ha", "hb", "hc"].map((edge) => [...edge]) },
  cover: { a: [1] },
  costs: { h: 4 },
  defaultCost: 1,
});

test("without time for the cheapest connection, the reason claims only what is proven", async () => {
  const { status, reason } = await solve(star, { budget: 2, required: ["a", "b", "c"], workLimit: 0 });
  expect(status).toBe("infeasible");
  expect(reason).toMatch(/costs at least [3-7], more than the budget of 2/);
});

test("where joining the required reds breaks the budget, the reason has the true cost", () =>
  fc.assert(
    fc.asyncProperty(randomCostProblems({ maxReds: 8 }), fc.nat(2), async ({ instance, k, budget }, form) => {
      const required = [...instance.reds.keys()].slice(0, 3);
      const least = leastCost({ instance, required, t: 0 });
      const question = { budget, required: instance.reds.slice(0, 3), ...[{}, { k }, { t: 1 }][form] };
      const { reason = "" } = await solve(instance, question);
      const [, said] = /cheapest connection .* costs ([^,]+),/.exec(reason) ?? [];
      const isCause = instance.graph && required.length > 1 && least > budget * (1 + 1e-14) && least < Infinity;
      if (isCause) expect(Number(said) / least).toBeCloseTo(1, 12);
      else expect(said).toBeUndefined();
    }),
    { numRuns: 150 },
  ));

test("a prohibitive cost never blurs the cheapest selection", () =>
  fc.assert(
    fc.asyncProperty(randomCostProblems({ maxReds: 8 }), fc.nat(), async (drawn, place) => {
      const costs = drawn.instance.costs.with(place % drawn.instance.reds.length, 10 ** (14 + (place % 30)));
      const instance = { ...drawn.instance, costs };
      const { status, cost, question } = await solve(instance, { t: `${Math.min(100, 80 * drawn.share)}%` });
      const least = leastCost({ instance, t: question.t });
      expect(status).toBe(least < Infinity ? "optimal" : "infeasible");
      expect(cost).toBeLessThanOrEqual(least * (1 + 1e-11));
    }),
    { numRuns: 100 },
  ));
