// The rules for every method, checked against brute force. A method joins with one call in contract.test.ts.
import { createInstance, resolveProblem, totalWeight } from "@conrbds/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { connects, costOf, coverageOf, deadWeightIn, leastCost, mostCovered } from "../../../testing/brute-force";
import { randomCostProblems, randomProblems } from "../../../testing/random-problems";
import { solve } from "../src";
import { edgeCases } from "./edge-cases";

const SLACK = 1e-9;
const NO_SELECTION = ["infeasible", "probably-infeasible", "unknown"];

const isLimited = ({ k, budget }) => k !== undefined || budget !== undefined;

/** `asks` has a letter for each of k, the budget and t. */
function questionOf({ instance, required, forbidden, k, budget, share }, asks) {
  const names = (reds) => reds.map((red) => instance.reds[red]);
  return {
    required: names(required),
    forbidden: names(forbidden),
    ...(asks.includes("k") && { k }),
    ...(asks.includes("b") && { budget }),
    ...(asks.includes("t") && { t: share * totalWeight(instance) }),
  };
}

function truthOf(problem) {
  const { t = 0 } = problem;
  if (!isLimited(problem)) {
    const optimum = leastCost(problem);
    return { optimum, exists: optimum < Infinity };
  }
  const optimum = mostCovered(problem);
  return { optimum, exists: optimum >= t * (1 - 1e-12) };
}

function expectSoundSelection(problem, result, optimum) {
  const { instance, k = Infinity, budget, t, required, forbidden } = problem;
  const reds = result.selected.map((name) => instance.reds.indexOf(name));
  expect(new Set(reds).size).toBe(result.size);
  expect(connects(instance, reds)).toBe(true);
  expect(reds).toEqual(expect.arrayContaining(required));
  expect(reds.filter((red) => forbidden.includes(red))).toEqual([]);
  expect(deadWeightIn(problem, reds)).toEqual([]);
  expect(result.covered).toBe(coverageOf(instance, reds));
  expect(result.cost).toBe(costOf(instance, reds));

  const { relaxes, epsilon } = result.status === "approximate" ? result.guarantee : {};
  const mostCost = budget ?? (relaxes === "size" && !isLimited(problem) && !result.stoppedBy ? optimum : Infinity);
  const growth = relaxes === "size" ? 1 + epsilon + SLACK : 1;
  const leastWeight = t ?? (relaxes === "coverage" && !result.stoppedBy ? optimum : 0);
  expect(result.size).toBeLessThanOrEqual(k * growth);
  expect(result.cost).toBeLessThanOrEqual(mostCost * growth * (1 + 1e-14));
  expect(result.covered).toBeGreaterThanOrEqual(leastWeight * (relaxes === "coverage" ? 1 - epsilon : 1) * (1 - SLACK));

  expect(result.contributions.map(({ name }) => name)).toEqual(result.selected);
  result.contributions.forEach(({ adds, unique, connector, cost }, place) => {
    expect(cost).toBe(instance.costs?.[reds[place]]);
    expect(adds).toBeCloseTo(
      coverageOf(instance, reds.slice(0, place + 1)) - coverageOf(instance, reds.slice(0, place)),
      8,
    );
    expect(unique).toBeCloseTo(result.covered - coverageOf(instance, reds.toSpliced(place, 1)), 8);
    expect(connector).toBe(unique === 0 && !required.includes(reds[place]));
  });

  const joined = result.selected.slice(0, 1);
  for (const edge of result.tree) {
    expect(joined).toContain(edge[0]);
    expect(
      connects(
        instance,
        edge.map((name) => instance.reds.indexOf(name)),
      ),
    ).toBe(true);
    joined.push(edge[1]);
  }
  if (instance.graph) expect(joined.toSorted()).toEqual(result.selected.toSorted());
}

/** What must hold of any result, finished or not. */
function expectSound(instance, question, result) {
  const problem = resolveProblem(instance, question);
  const { optimum, exists } = truthOf(problem);
  const { status, bound } = result;
  if (!isLimited(problem)) expect(bound ?? Infinity).toBeLessThanOrEqual(optimum + (result.costTolerance ?? 0));
  else expect(bound ?? -Infinity).toBeGreaterThanOrEqual(optimum * (1 - SLACK));
  if (status.endsWith("infeasible")) {
    expect(exists).toBe(false);
    expect(result.reason).toMatch(/\w.*\.$/);
  }
  if (status === "optimal") expect(isLimited(problem) ? result.covered : result.cost).toBe(bound);
  if (result.costTolerance)
    expect(result.costTolerance).toBeLessThan(SLACK * Math.max(result.cost, question.budget ?? 0, 1));
  if (status === "unknown") expect(result.stoppedBy).toBeDefined();
  if (NO_SELECTION.includes(status)) expect(result.selected).toEqual([]);
  else expectSoundSelection(problem, result, optimum);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  return exists;
}

/**
 * `options` go to `solve`. `draw` narrows `randomProblems` to what the method accepts, and `asks` the questions.
 * With `draw.costs`, the problems have costs of those kinds.
 * `mayAnswer` lists the weaker statuses that a finished run may have, such as "approximate".
 */
export function describeContract(
  name,
  { options = {}, draw = {}, asks = ["k", "t", "kt"], mayAnswer = [], runs = 200, cases = edgeCases },
) {
  const problems = (draw.costs ? randomCostProblems : randomProblems)({ maxReds: 9, ...draw });
  const forAll = (numRuns, extra, check) =>
    fc.assert(
      fc.asyncProperty(problems, fc.constantFrom(...asks), extra, (drawn, ask, value) =>
        check(drawn.instance, questionOf(drawn, ask), value),
      ),
      { numRuns },
    );

  async function expectSettled(instance, question, seed = 0) {
    const result = await solve(instance, { ...options, ...question, seed });
    const exists = expectSound(instance, question, result);
    const found = !isLimited(question) || question.t === undefined ? "optimal" : "feasible";
    expect([exists ? found : "infeasible", ...mayAnswer]).toContain(result.status);
    expect(result.stoppedBy).toBeUndefined();
    return result;
  }

  describe(`the contract: ${name}`, () => {
    test.each(asks)("agrees with brute force when given %s", (ask) =>
      fc.assert(
        fc.asyncProperty(problems, fc.nat(), async (drawn, seed) => {
          await expectSettled(drawn.instance, questionOf(drawn, ask), seed);
        }),
        { numRuns: runs },
      ),
    );

    const workLimits = fc.nat(20).map((power) => 2 ** power - 1);
    test("stays sound at any work limit, and stops at the same place each time", () =>
      forAll(runs, workLimits, async (instance, question, workLimit) => {
        const run = () => solve(instance, { ...options, ...question, workLimit, seed: 7 });
        const [first, second] = [await run(), await run()];
        expectSound(instance, question, first);
        expect({ ...second, seconds: 0 }).toEqual({ ...first, seconds: 0 });
      }));

    test("stops at a gap only when it is within it", () =>
      forAll(runs / 2, fc.constantFrom(0.05, 0.3, 0.6), async (instance, question, gap) => {
        const result = await solve(instance, { ...options, ...question, gap });
        expectSound(instance, question, result);
        expect(result.status).not.toBe("unknown");
        if (result.stoppedBy) expect(result.gap).toBeLessThanOrEqual(gap + SLACK);
      }));

    const limits = fc.constantFrom({ timeLimit: 0 }, { signal: AbortSignal.abort() });
    test("stays sound with no time at all", () =>
      forAll(runs / 4, limits, async (instance, question, limit) => {
        expectSound(instance, question, await solve(instance, { ...options, ...question, ...limit }));
      }));

    const lettersOf = (question) => ["k", "budget", "t"].flatMap((key) => (key in question ? key[0] : [])).join("");
    test.each(cases.filter(([, , question]) => asks.includes(lettersOf(question))))(
      "answers %s",
      async (_title, input, question, expected) => {
        const result = await expectSettled(createInstance(input), question);
        if (!mayAnswer.includes(result.status)) expect(result).toMatchObject(expected);
      },
    );
  });
}
