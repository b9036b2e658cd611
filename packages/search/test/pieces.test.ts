import { createInstance, dominatingSet, Random, runSteps, totalWeight, WorkMeter } from "@conrbds/core";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { allSelections, costOf, coverageOf, leastCost, mostCovered } from "../../../testing/brute-force";
import { withDrawnCosts } from "../../../testing/random-problems";
import { planElimination } from "../src/bounds/elimination/plan";
import { Tables } from "../src/bounds/elimination/tables";
import { Kernel } from "../src/kernel/kernel";
import { KernelBuilder } from "../src/kernel/restrict";
import { Pieces } from "../src/pieces/pieces";
import { Split } from "../src/pieces/split";
import { ImpliedBlues } from "../src/reductions/implied-blues";
import { LagrangianReducer } from "../src/reductions/lagrangian";
import { expectAllowed, runs, search, searchInJobs } from "./run";

const range = (count) => Array.from({ length: count }, (_, i) => i);
const seeds = (count) =>
  range(runs(count).numRuns).map((seed) => new Random(seed, Number(process.env.PROPERTY_SEED ?? 0)));
const weighers = [() => 1, (random) => 1 + random.below(4), (random) => 0.1 + random.float()];

const perhapsWithCosts = (instance, random) =>
  random.below(2) ? withDrawnCosts(instance, random.uint32(), ["small", "zeros"][random.below(2)]) : instance;

const inJobs = (problem, options) => searchInJobs(problem, options, 200_000);

/** Counts the calls of a generator method whose result passes `fired`. */
function countFirings(Class, name, fired) {
  const firings = { count: 0 };
  const method = Class.prototype[name];
  const spy = vi.spyOn(Class.prototype, name).mockImplementation(function* (...args) {
    const result = yield* method.apply(this, args);
    if (fired(result, ...args)) firings.count++;
    return result;
  });
  onTestFinished(() => spy.mockRestore());
  return firings;
}

/** Each blue has a few coverers, often two, so that the linear program has odd cycles to be wrong about. */
function drawCover(random, reds, blues, weigh = weighers[random.below(3)], sizes = [1, 2, 2, 2, 3, 4]) {
  const cover = range(blues).flatMap((blue) =>
    random
      .shuffle(range(reds))
      .slice(0, sizes[random.below(sizes.length)])
      .map((red) => [red, blue]),
  );
  return createInstance({ cover, weights: range(blues).map((blue) => [blue, weigh(random)]) });
}

function kernelOf(instance, required = []) {
  const whole = Kernel.viewing(instance);
  for (const red of required) whole.marks[red] = 1;
  const kernel = new Kernel();
  runSteps(new KernelBuilder().restrict(whole, kernel, { k: instance.reds.length, limit: Infinity }, new WorkMeter()));
  return kernel;
}

/** The most that each number of reds covers, without connectivity. */
function curveOf(instance) {
  const curve = Array(instance.reds.length + 1).fill(0);
  for (let mask = 0; mask < 1 << instance.reds.length; mask++) {
    const reds = range(instance.reds.length).filter((red) => mask & (1 << red));
    curve[reds.length] = Math.max(curve[reds.length], coverageOf(instance, reds));
  }
  return curve;
}

describe("with a multiplier on cost", () => {
  const cases = seeds(100).map((random) => {
    const instance = perhapsWithCosts(drawCover(random, 9, 8 + random.below(12)), random);
    const multiplier = (1 + random.below(8)) / 2;
    const best = Math.max(
      ...allSelections({ instance }).map(({ reds, covered }) => covered - multiplier * costOf(instance, reds)),
    );
    return {
      random,
      instance,
      multiplier,
      best,
      worth: (reds) => coverageOf(instance, reds) - multiplier * costOf(instance, reds),
    };
  });

  function eliminate(kernel, width, { random, multiplier }) {
    const multipliers = kernel.weights.map((weight) => weight * random.float());
    const plan = runSteps(planElimination(kernel, width, new WorkMeter()));
    const { value, reds } = runSteps(new Tables().solve(kernel, plan, multiplier, multipliers, new WorkMeter()));
    const selection = kernel.selectionWith(Int32Array.from(reds), reds.length);
    return { isExact: plan.isExact, value: value + kernel.base - multiplier * kernel.spent, selection };
  }

  it("elimination is exact when wide enough, and never too low", () => {
    let overestimates = 0;
    for (const each of cases) {
      for (const width of [2, 3, 9]) {
        const { isExact, value, selection } = eliminate(kernelOf(each.instance), width, each);
        expect(value).toBeGreaterThan(each.best - 1e-9);
        if (value > each.best + 1e-9) overestimates++;
        if (width < 9 && !isExact) continue;
        expect(value).toBeCloseTo(each.best, 9);
        expect(each.worth(selection)).toBeCloseTo(each.best, 9);
      }
    }
    expect(overestimates).toBeGreaterThan(0);
  });

  it("tables of several blocks give what narrow ones do", () => {
    for (const random of seeds(1)) {
      const instance = drawCover(random, 12, 150);
      const multiplier = totalWeight(instance) / 20;
      const best = Math.max(...curveOf(instance).map((covered, size) => covered - multiplier * size));
      expect(eliminate(kernelOf(instance), 12, { random, multiplier }).value).toBeCloseTo(best, 9);
    }
  });

  it("the reductions keep a best selection", () => {
    const joins = countFirings(ImpliedBlues, "apply", (joined) => joined > 0);
    let deleted = 0;
    for (const each of cases) {
      const left = runSteps(new LagrangianReducer().reduce(kernelOf(each.instance), each.multiplier, new WorkMeter()));
      deleted += each.instance.reds.length - left.redCount - left.chosenCount;
      const { value, selection } = eliminate(left, 9, each);
      expect(value).toBeCloseTo(each.best, 9);
      expect(each.worth(selection)).toBeCloseTo(each.best, 9);
    }
    expect(Math.min(joins.count, deleted)).toBeGreaterThan(0);
  });
});

/** Unconnected instances side by side, whose curves combine by a knapsack. */
function drawUnion(random) {
  const weigh = weighers[random.below(3)];
  const parts = range(3).map(() => drawCover(random, 8, 18, weigh, [2, 2, 3, 3]));
  const rowsOf = (each) => parts.flatMap((part, i) => each(part, (index) => `${i} ${index}`));
  const instance = createInstance({
    cover: rowsOf(({ reds, cover }, name) =>
      reds.map((_, red) => [
        name(red),
        Array.from(cover.targets.subarray(cover.offsets[red], cover.offsets[red + 1]), name),
      ]),
    ),
    weights: rowsOf(({ weights }, name) => Array.from(weights, (weight, blue) => [name(blue), weight])),
  });
  const combine = (a, b) =>
    range(a.length + b.length - 1).map((size) =>
      Math.max(...a.map((covered, i) => covered + (b[size - i] ?? -Infinity))),
    );
  return { instance, curve: parts.map(curveOf).reduce(combine) };
}

it("finds the optima of unconnected parts, whole, in jobs and with a true bound at any pause", () => {
  const eliminations = countFirings(Tables, "solve", () => true);
  const splits = countFirings(Pieces, "settle", (verdict) => verdict === "shrunk");
  for (const random of seeds(5)) {
    const { instance, curve } = drawUnion(random);
    const options = { heuristic: false, reductions: random.below(4) > 0 };
    for (const k of [6 + random.below(7), curve.length - 1]) {
      const problem = { instance, k, required: [], forbidden: [] };
      const t = curve[k] * (1 - 1e-11);
      const fewest = { ...problem, k: undefined, t };
      const size = curve.findIndex((covered) => covered >= t);
      for (const run of [search, inJobs]) {
        const most = run(problem, options);
        expectAllowed(problem, most.selection);
        expect(coverageOf(instance, most.selection)).toBeGreaterThanOrEqual(t);
        expect(run(fewest, options)).toMatchObject({ bound: size, finished: true, selection: { length: size } });
      }
      const workLimit = random.below(500_000);
      expect(search(problem, options, { workLimit }).bound).toBeGreaterThanOrEqual(t);
      expect(search(fewest, options, { workLimit }).bound).toBeLessThanOrEqual(size);
    }
  }
  expect(Math.min(eliminations.count, splits.count)).toBeGreaterThan(0);
});

it("bounds unconnected selections by elimination, within a budget and for the least cost", () => {
  const eliminations = countFirings(Tables, "solve", (_, kernel) => kernel.hasCosts);
  for (const random of seeds(25)) {
    const instance = withDrawnCosts(drawCover(random, 11, 30, undefined, [2, 2, 3]), random.uint32(), "small");
    const problem = { instance, budget: 7 + random.below(8), k: 4 + random.below(12), required: [], forbidden: [] };
    const t = mostCovered(problem) * (1 - 1e-11);
    expect(coverageOf(instance, search(problem, { heuristic: false }).selection)).toBeGreaterThanOrEqual(t);
    const cheapest = { instance, t, required: [], forbidden: [] };
    expect(search(cheapest, { heuristic: false }).bound).toBe(leastCost(cheapest));
  }
  expect(eliminations.count).toBeGreaterThan(0);
});

/** Rings with a few chords, each hung on a red of an earlier one. */
function drawRings(random, count, longest) {
  const edges = [];
  for (let ring = 0, reds = 1; ring < count; ring++) {
    const members = [random.below(reds), ...range(2 + random.below(longest - 2)).map(() => reds++)];
    const pick = () => members[random.below(members.length)];
    for (const [i, red] of members.entries()) edges.push([red, members[(i + 1) % members.length]]);
    for (let chords = random.below(longest / 2); chords > 0; chords--) edges.push([pick(), pick()]);
  }
  return edges;
}

describe("connected full covers", () => {
  it("have pieces whose optima add up", () => {
    let splits = 0;
    for (const random of seeds(80)) {
      const edges = drawRings(random, 3, 5);
      const { reds } = dominatingSet({ edges });
      const near = range(7).map(() => edges[random.below(edges.length)]);
      const far = range(random.below(2)).map(() => [random.below(reds.length), random.below(reds.length)]);
      const cover = [...near, ...far].flatMap((coverers, blue) => coverers.map((red) => [red, blue]));
      const instance = perhapsWithCosts(createInstance({ graph: { edges }, cover }), random);
      const required = [...new Set(range(1 + random.below(4)).map(() => random.below(reds.length)))];
      const kernel = kernelOf(instance, required);
      const split = new Split(kernel);
      const problems = split.pieces.map((piece) => split.problemOf(piece));
      const free = problems.reduce(
        (sum, problem) => sum + leastCost(problem) - costOf(problem.instance, problem.required),
        0,
      );
      expect(costOf(instance, required) + free).toBe(
        leastCost({ instance, t: totalWeight(instance), required, forbidden: [] }),
      );
      if (problems.length > 1 && kernel.requiredCount > 0) splits++;
    }
    expect(splits).toBeGreaterThan(10);
  });

  it("get the cost from their pieces that they get without reductions", () => {
    const splits = countFirings(Pieces, "settle", (verdict) => verdict === "shrunk");
    for (const random of seeds(4)) {
      const instance = perhapsWithCosts(dominatingSet({ edges: drawRings(random, 4, 12) }), random);
      const problem = { instance, t: totalWeight(instance), required: [], forbidden: [] };
      const { bound } = search(problem, { reductions: false });
      for (const run of [search, inJobs]) {
        const outcome = run(problem, { heuristic: false });
        expect(outcome).toMatchObject({ bound, finished: true });
        expect(costOf(instance, outcome.selection)).toBe(bound);
        expectAllowed(problem, outcome.selection);
      }
    }
    expect(splits.count).toBeGreaterThan(0);
  });
});

it("loses no optimum when blues join those that imply them", () => {
  const joins = countFirings(ImpliedBlues, "apply", (joined) => joined > 0);
  for (const random of seeds(50)) {
    const instance = drawCover(random, 9, 18, () => [1, 2, 30][random.below(3)]);
    const problem = { instance, k: 3 + random.below(4), required: [], forbidden: [] };
    const optimum = mostCovered(problem);
    const { selection } = search({ ...problem, t: optimum }, { heuristic: false, bound: "separator" });
    expect(coverageOf(instance, selection)).toBe(optimum);
    expect(search({ ...problem, t: optimum + 1 }, { heuristic: false }).selection).toBe(null);
  }
  expect(joins.count).toBeGreaterThan(0);
});
