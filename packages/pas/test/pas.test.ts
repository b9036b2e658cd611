import { createInstance, Random } from "@conrbds/core";
import { extraReds, InputError, pas, pasSteps, seedSize, tracePas } from "@conrbds/pas";
import fc from "fast-check";
import { expect, test } from "vitest";
import { allSelections, mostCovered } from "../../../testing/brute-force";
import { blues, decide, expectSound, paths, randomDecisions } from "../../../testing/decisions";
import { randomProblems } from "../../../testing/random-problems";
import { reachFrom } from "../src/seeds";

const names = (trace, reds = trace.selection) => reds.map((red) => trace.reds[red]);
const stepsOf = (trace, step) => trace.events.filter((event) => event.step === step);

test.each(["adaptive", "universal", "random"])("it keeps the guarantee with %s separation", (separation) => {
  const problems = randomDecisions(separation === "adaptive" ? {} : { maxReds: 7, maxK: 4 });
  const limits = fc.oneof(fc.constant(Infinity), fc.constant(Infinity), fc.nat(9000));
  const epsilons = fc.constantFrom(0.01, 0.25, 0.34, 0.5, 2);
  const property = fc.property(problems, epsilons, fc.boolean(), limits, (problem, epsilon, shortcuts, workLimit) => {
    const finding = decide(pasSteps, problem, { epsilon, shortcuts, separation, error: 1e-6 }, { workLimit });
    expectSound(problem, finding, { k: (1 + epsilon) * problem.k });
    if (workLimit === Infinity) expect(finding.status).not.toBe("stopped");
    if (separation !== "random") expect(finding.status).not.toBe("probably-none");
  });
  fc.assert(property, { numRuns: separation === "adaptive" ? 1200 : 200 });
});

test("the seed lemma: a few reds of a connected set are within distance r of the rest", () => {
  const property = fc.property(randomProblems({ maxReds: 9, kinds: ["cover"] }), fc.nat(3), ({ instance }, radius) => {
    const { reds } = allSelections({ instance }).reduce((a, b) => (b.reds.length > a.reds.length ? b : a));
    const outside = Uint8Array.from(instance.reds, (_, red) => +!reds.includes(red));
    const seeds = reds.reduce((sets, red) => sets.flatMap((set) => [set, [...set, red]]), [[]]);
    const enough = seeds.filter((seed) => reachFrom(instance.graph, seed, radius, outside).size === reds.length);
    expect(Math.min(...enough.map(({ length }) => length))).toBeLessThanOrEqual(seedSize(reds.length, radius));
  });
  fc.assert(property, { numRuns: 150 });
});

test("a top-up follows a path, and never through a forbidden red", () => {
  const cover = { a: blues(0, 30), b: blues(20, 50), c: blues(50, 52) };
  const instance = createInstance({ graph: paths("a-b-p-q-r-c b-banned-c"), cover });
  const options = { k: 3, t: 52, forbidden: ["banned"] };
  const trace = tracePas(instance, { ...options, epsilon: 1 });
  expect(names(trace, trace.events.at(-1).path).slice(-3)).toEqual(["q", "r", "c"]);
  expect(trace).toMatchObject({ covered: 52, radius: 3 });
  expect(JSON.parse(JSON.stringify(trace))).toEqual(trace);
  expect(tracePas(instance, { ...options, epsilon: 0.7 }).status).toBe("none");
});

// a, b and c cover all 90 blues. The decoys x, y and z weigh more, but miss one blue of each: one more red is too few.
const decoys = (graph) =>
  createInstance({
    graph: graph && paths(graph),
    cover: {
      x: [...blues(1, 30), ...blues(31, 34)],
      y: [...blues(31, 60), ...blues(61, 64)],
      z: [...blues(61, 90), ...blues(1, 4)],
      a: blues(0, 30),
      b: blues(30, 60),
      c: blues(60, 90),
    },
  });
const star = decoys("x-hub-y z-hub-a b-hub-c");

test.each([true, false])("it must branch on heavy reds (shortcuts %s)", (shortcuts) => {
  const trace = tracePas(star, { k: 4, t: 90, epsilon: 0.25, shortcuts, maxEvents: 1000 });
  if (!shortcuts) expect(stepsOf(trace, "seed").length).toBeGreaterThan(1);
  expect(stepsOf(trace, "branch").length).toBeGreaterThan(0);
  expect(names(trace)).toEqual(expect.arrayContaining(["a", "b", "c", "hub"]));
  expect(trace.selection.length).toBeLessThanOrEqual(5);
  expect(tracePas(star, { k: 4, t: 91, epsilon: 0.25, shortcuts }).status).toBe("none");
});

test("with decoys on any graph, a no is true", () => {
  const reds = ["x", "y", "z", "a", "b", "c", "p", "q"];
  const edge = fc.tuple(fc.constantFrom(...reds), fc.constantFrom(...reds)).map((ends) => ends.join("-"));
  const graphs = fc.array(edge, { minLength: 8, maxLength: 20, size: "max" });
  let branched = 0;
  const property = fc.property(graphs, fc.integer({ min: 3, max: 5 }), fc.boolean(), (edges, k, shortcuts) => {
    const instance = decoys([...reds, ...edges].join(" "));
    const within = allSelections({ instance }).filter(({ reds }) => reds.length <= k);
    const optimum = Math.max(...within.map(({ covered }) => covered));
    for (const t of [optimum, optimum + 1]) {
      const problem = { instance, k, t, optimum, required: [], forbidden: [] };
      const finding = decide(pasSteps, problem, { epsilon: 1 / k, shortcuts });
      expectSound(problem, finding, { k: k + 1 });
      if (finding.branchings > 0) branched++;
    }
  });
  fc.assert(property, { numRuns: 150 });
  expect(branched).toBeGreaterThan(10);
});

test("when branching alone takes too long, pruned seeds decide", () => {
  // Many near copies of three sets, so that almost any three reds look like a solution.
  const property = fc.property(fc.nat(), (seed) => {
    const random = new Random(seed);
    const reds = Array.from({ length: 11 }, (_, red) => `r${red}`);
    const cover = reds.map((name, red) => {
      const own = blues(30 * (red % 3), 30 * (red % 3) + 30).filter(() => random.below(6) > 0);
      return [name, [...own, ...blues(90, 96)]];
    });
    const edges = Array.from({ length: 30 }, () => [reds[random.below(11)], reds[random.below(11)]]);
    const base = {
      instance: createInstance({ graph: { nodes: reds, edges }, cover }),
      k: 4,
      required: [],
      forbidden: [],
    };
    const optimum = mostCovered(base);
    for (const t of [optimum, optimum + 3, optimum + 6]) {
      const finding = decide(pasSteps, { ...base, t }, { epsilon: 0.25 });
      expectSound({ ...base, t, optimum }, finding, { k: 5 });
      if (finding.seeds > 0) seeded++;
    }
  });
  let seeded = 0;
  fc.assert(property, { numRuns: 40 });
  expect(seeded).toBeGreaterThan(5);
});

test("with r = 0 it is exact", () => {
  const trace = tracePas(star, { k: 4, t: 90, epsilon: 0.2 });
  expect(trace.radius).toBe(0);
  expect(names(trace).sort()).toEqual(["a", "b", "c", "hub"]);
  expect(tracePas(decoys(), { k: 3, t: 90, epsilon: 0.2 })).toMatchObject({ status: "found", covered: 90 });
});

test("the plain call takes and gives names, and says which route answered", () => {
  const input = { graph: paths("a-b-link-c"), cover: { a: blues(0, 4), b: blues(3, 7), c: ["last"] } };
  expect(pas(input, { k: 2, t: 8, epsilon: 1 })).toMatchObject({
    status: "approximate",
    selected: ["a", "b", "link", "c"],
    covered: 8,
    details: { route: "epas", topUp: 2 },
  });
  const ask = (options) => pas(star, { k: 4, t: 90, epsilon: 0.2, ...options });
  expect(ask()).toMatchObject({ status: "feasible", details: { route: "branching", seeds: 0 } });
  expect(ask({ t: 91, epsilon: 0.25, shortcuts: false })).toMatchObject({
    status: "infeasible",
    details: { route: "seeds" },
  });
  expect(() => ask({ k: undefined })).toThrow(InputError);
});

test("branching on a small remainder hands over to Theorem 4", () => {
  // Every red is heavy, and four of them cover 8 blues at most: close enough to 9 for the EPAS.
  const cover = Array.from({ length: 200 }, (_, red) => [red, [`x${red % 2}`, `y${red % 2}`, `z${red % 5}`]]);
  expect(pas({ cover }, { k: 4, t: 9, epsilon: 0.1, workLimit: 1e8 })).toMatchObject({
    status: "infeasible",
    details: { route: "small-t", branchings: 1, smallRemainders: 1 },
  });
});

test("the guarantee holds wherever the hand-overs fall", () => {
  const endings = new Set();
  const settings = fc.record({ epsilon: fc.constantFrom(0.1, 0.5), shortcuts: fc.boolean() });
  const property = fc.property(fc.nat(), fc.integer({ min: 2, max: 3 }), settings, (seed, k, options) => {
    const random = new Random(seed);
    const nodes = [...Array(7).keys()];
    const cover = nodes.map((red) => [red, random.shuffle(blues(0, 7)).slice(0, 3)]);
    const edges = nodes.map((red) => [red, random.below(7)]);
    const base = { instance: createInstance({ graph: { nodes, edges }, cover }), k, required: [], forbidden: [] };
    const optimum = mostCovered(base);
    for (const t of [optimum, optimum + 1]) {
      const finding = decide(pasSteps, { ...base, t }, options, { haste: 10 ** (3 + random.below(4)) });
      expectSound({ ...base, t, optimum }, finding, { k: (1 + options.epsilon) * k });
      expect(["found", "none"]).toContain(finding.status);
      if (finding.smallRemainders > 0) endings.add(finding.status);
    }
  });
  fc.assert(property, { numRuns: 200 });
  expect(endings).toEqual(new Set(["found", "none"]));
});

test("epsilon is checked, and εk is not rounded down too far", () => {
  expect(() => tracePas(star, { k: 4, t: 90, epsilon: 0 })).toThrow(/above 0/);
  expect(extraReds(100, 0.29)).toBe(29);
});

test("a budget on equal costs is a k, and unequal costs are refused", () => {
  const input = { graph: paths("a-b-link-c"), cover: { a: [1, 2, 3, 4], b: [4, 5, 6, 7], c: [8] }, defaultCost: 5 };
  const question = { budget: 12, t: 8, epsilon: 1 };
  expect(pas(input, question)).toMatchObject({ status: "approximate", cost: 20 });
  expect(pas(input, { ...question, k: 4, epsilon: 0.5 }).status).toBe("infeasible");
  const unequal = createInstance({ ...input, costs: { a: 1 } });
  for (const call of [pas, tracePas]) expect(() => call(unequal, question)).toThrow(/counts reds.*costs differ/);
});
