import { Random, rowOf, runSteps, transpose } from "@conrbds/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mostCovered } from "../../../testing/brute-force";
import { drawInstance, randomCostProblems, randomProblems } from "../../../testing/random-problems";
import { createInstance, InputError, inProcessExecutor, significance, VerificationError } from "../src";
import { rewireCover } from "../src/null-model/curveball";
import { Replicates } from "../src/null-model/replicates";
import { binByDegree } from "../src/null-model/shuffle";

const NULLS = ["shuffle", "curveball"];
const rows = (adjacency) => Array.from(adjacency.offsets.subarray(1), (_, row) => [...rowOf(adjacency, row)]);
const lengths = (adjacency) => rows(adjacency).map((row) => row.length);

/** A ring with chords whose reds cover blues at random. A planted module splits the blues among r0 to r3. */
function cohort(seed, { reds, blues, planted = false }) {
  const random = new Random(seed);
  const edges = Array.from({ length: reds }, (_, red) => [`r${red}`, `r${(red + 1) % reds}`]);
  for (let i = 0; i < reds / 3; i++) edges.push([`r${random.below(reds)}`, `r${random.below(reds)}`]);
  const everyBlue = Array.from({ length: blues }, (_, blue) => blue);
  const cover = Array.from({ length: reds }, (_, red) => [
    `r${red}`,
    everyBlue.filter((blue) => (planted && red < 4 ? blue % 4 === red : random.float() < 0.2)),
  ]);
  return createInstance({ graph: { edges }, cover });
}

test.each([
  ["k", randomProblems({ maxReds: 7 })],
  ["a budget", randomCostProblems({ maxReds: 7 }).map(({ k, ...problem }) => (k % 2 ? { k, ...problem } : problem))],
])("within %s, replicates keep what their null keeps, and count as in brute force", async (_limit, problems) => {
  const property = fc.asyncProperty(problems, fc.boolean(), async (problem, rewires) => {
    const { instance, k, budget, required, forbidden } = problem;
    const names = (reds) => reds.map((red) => instance.reds[red]);
    const model = rewires || !instance.graph ? { nullModel: "curveball" } : { nullModel: "shuffle", binSize: 2 };
    const question = { k, budget, required: names(required), forbidden: names(forbidden) };
    const found = await significance(instance, { ...question, ...model, permutations: 7, seed: 3 });
    const t = mostCovered(problem);
    if (t < 0) return void expect(found).toMatchObject({ observed: null, permutations: 0, pValue: 1 });
    const replicates = new Replicates(instance, { ...problem, ...model, t, seed: 3 });
    const reaching = [1, 2, 3, 4, 5, 6, 7].filter((index) => {
      const replicate = runSteps(replicates.draw(index));
      const [before, after] = [instance.cover, replicate.instance.cover];
      const blueDegrees = (cover) => lengths(transpose(cover, instance.blues.length));
      expect(blueDegrees(after)).toEqual(blueDegrees(before));
      const offers = ({ cover, costs }) => rows(cover).map((row, red) => `${row} for ${costs?.[red]}`);
      if (model.binSize) expect(offers(replicate.instance).sort()).toEqual(offers(instance).sort());
      else expect([lengths(after), replicate.instance.costs]).toEqual([lengths(before), instance.costs]);
      expect(rows(after).every((row) => row.every((blue, i) => i === 0 || row[i - 1] < blue))).toBe(true);
      for (const red of [...required, ...forbidden]) expect(rowOf(after, red)).toEqual(rowOf(before, red));
      return mostCovered(replicate) >= t * (1 - 1e-12);
    });
    expect(found).toMatchObject({ replicates: { reaching, undecided: [] }, pValue: (1 + reaching.length) / 8 });
  });
  await fc.assert(property, { numRuns: 50 });
});

test("bins hold neighbouring degrees and never part equal ones", () => {
  const offsets = Int32Array.of(0, 9, 16, 21, 26, 31, 33, 35, 36);
  expect(binByDegree({ offsets }, [0, 1, 2, 3, 4, 5, 6, 7], 2)).toEqual([
    [0, 1],
    [2, 3, 4],
    [5, 6, 7],
  ]);
});

test("curveball draws the five covers with degrees 2, 1, 1 on both sides equally often", () => {
  const { cover } = createInstance({ cover: { a: ["x", "y"], b: ["x"], c: ["z"] } });
  const counts = new Map();
  for (let index = 0; index < 1500; index++) {
    const key = runSteps(rewireCover(cover, 3, new Uint8Array(3), new Random(1, index))).targets.join();
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  expect(counts.size).toBe(5);
  // 18.5 is the 99.9% point of chi-squared with four degrees of freedom.
  expect([...counts.values()].reduce((sum, count) => sum + (count - 300) ** 2 / 300, 0)).toBeLessThan(18.5);
});

test.each(NULLS)("%s: a planted module gets a small p", async (nullModel) => {
  const instance = cohort(1, { reds: 40, blues: 60, planted: true });
  const found = await significance(instance, { k: 4, permutations: 99, nullModel });
  expect(found).toMatchObject({ observed: 60, undecided: 0 });
  expect(found.pValue).toBeLessThan(0.05);
});

test.each(NULLS)("%s: null data get no excess of small p", async (nullModel) => {
  const values = [];
  for (let seed = 0; seed < 100; seed++) {
    const instance = cohort(1000 + seed, { reds: 12, blues: 40 });
    values.push((await significance(instance, { k: 3, permutations: 9, nullModel, seed })).pValue);
  }
  // Each limit is the 99% point of the binomial count for a uniform p.
  const atMost = (level) => values.filter((p) => p <= level).length;
  expect(atMost(0.1)).toBeLessThanOrEqual(18);
  expect(atMost(0.5)).toBeLessThanOrEqual(62);
  expect(atMost(0.5)).toBeGreaterThan(15);
});

test("workers do not change the outcome, nor do later replicates change earlier ones", async () => {
  const instance = cohort(5, { reds: 20, blues: 30 });
  const run = (options) => significance(instance, { k: 3, permutations: 33, ...options });
  const { replicates, work } = await run();
  const executor = inProcessExecutor({ workers: 3 });
  expect((await run({ executor })).replicates).toEqual(replicates);
  expect((await run({ seed: 1 })).replicates).not.toEqual(replicates);
  const cut = await run({ workLimit: work / 2 });
  expect(cut).toMatchObject({ stoppedBy: "work-limit", requested: 33 });
  expect(cut.replicates.reaching).toEqual(replicates.reaching.filter((index) => index <= cut.permutations));
  expect((await run({ workLimit: work / 2, executor })).permutations).toBe(cut.permutations);
});

test("undecided replicates count as reached", async () => {
  const found = await significance(cohort(1, { reds: 40, blues: 60, planted: true }), {
    k: 4,
    permutations: 6,
    replicateWork: 0,
  });
  expect(found).toMatchObject({ observed: 60, reached: 6, undecided: 6, pValue: 1 });
});

test("a worker's selection is checked", async () => {
  const run = async () => [{ selection: [0], finished: true, work: 1 }];
  const executor = { open: async () => ({ workers: 1, run, close: async () => {} }) };
  const testing = significance(cohort(1, { reds: 12, blues: 40 }), { k: 3, permutations: 1, executor });
  await expect(testing).rejects.toThrow(VerificationError);
});

test.each([{ permutations: 0 }, { nullModel: "other" }, { nullModel: "shuffle" }, { binSize: 5 }, { k: undefined }])(
  "%o is refused without a graph",
  async (options) => {
    const instance = drawInstance({ seed: 1, reds: 5, kind: "unconnected" });
    await expect(significance(instance, { k: 2, ...options })).rejects.toThrow(InputError);
  },
);
