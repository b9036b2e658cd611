import { createInstance, Random, rowOf, runSteps, WorkMeter } from "@conrbds/core";
import { connectedSets, enumerateSteps, estimateEnumeration, exact, exactSteps, shareOfChance } from "@conrbds/exact";
import { outTreeSteps } from "@conrbds/steiner";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allSelections } from "../../../testing/brute-force";
import { blues, decide, expectSound, paths, randomDecisions } from "../../../testing/decisions";
import { drawInstance, randomProblems } from "../../../testing/random-problems";
import { coloredDigraph } from "../src/digraph";
import { GroupJoiner } from "../src/join";

describe("Theorem 4", () => {
  const small = randomDecisions({ maxReds: 8, weights: ["unit"] }).filter(({ t }) => t <= 6);

  test.each(["deterministic", "random"])("%s colourings agree with brute force", (coloring) => {
    const property = fc.property(small, fc.boolean(), fc.constantFrom(1, 0.1, 3), (unit, shortcuts, scale) => {
      const instance = { ...unit.instance, weights: unit.instance.weights.map(() => scale) };
      const problem = { ...unit, instance, t: unit.t * scale, optimum: unit.optimum * scale };
      const finding = decide(exactSteps, problem, { coloring, shortcuts, error: 1e-6 });
      expectSound(problem, finding);
      expect(["found", "none", coloring === "random" && "probably-none"]).toContain(finding.status);
    });
    fc.assert(property, { numRuns: 300 });
  });

  test("groups of reds decide what the paper's digraph decides with k + 2t vertices", () => {
    const shapes = randomProblems({ maxReds: 8 });
    const property = fc.property(
      shapes,
      fc.integer({ min: 1, max: 4 }),
      fc.nat(),
      ({ instance, k, required, forbidden }, t, seed) => {
        const random = new Random(seed);
        const decision = { instance, k, required, forbidden };
        const colors = Int32Array.from(instance.blues, () => random.below(t));
        const allowed = [...instance.reds.keys()].filter((red) => !forbidden.includes(red));
        const groups = Array.from({ length: t }, (_, color) =>
          allowed.filter((red) => rowOf(instance.cover, red).some((blue) => colors[blue] === color)),
        );
        const folded = runSteps(new GroupJoiner(decision).join(groups, new WorkMeter()));
        const digraph = coloredDigraph(decision, colors, t);
        expect(folded.status === "found").toBe(runSteps(outTreeSteps(digraph, new WorkMeter())).status === "optimal");
      },
    );
    fc.assert(property, { numRuns: 200 });
  });

  const instance = createInstance({ graph: paths("a-b-c d"), cover: { a: ["x"], b: ["y"], c: ["z"], d: ["w"] } });

  test("a unique solution is missed as often as the repeats imply, within the stated error", () => {
    const runs = Array.from({ length: 1500 }, (_, seed) =>
      decide(exactSteps, { instance, k: 3, t: 3 }, { error: 0.2, seed }),
    );
    const rate = runs.filter(({ status }) => status === "probably-none").length / runs.length;
    expect(rate).toBeLessThan(0.2);
    expect(Math.abs(rate - (1 - 6 / 27) ** 7)).toBeLessThan(0.025);
  });

  test("t above k times the largest degree is rejected without a colouring", () => {
    expect(decide(exactSteps, { instance, k: 2, t: 3 })).toMatchObject({ status: "none", colorings: 0 });
    expect(decide(exactSteps, { instance, k: 2, t: 3 }, { shortcuts: false }).status).toBe("probably-none");
  });

  test("the root is red, so t = 1 needs a red", () => {
    expect(decide(exactSteps, { instance, k: 0, t: 1 }, { shortcuts: false }).status).toBe("none");
  });

  test.each([false, true])("the plain call takes and gives names (as printed: %s)", (asPrinted) => {
    const ask = (options) => exact(instance, { k: 3, t: 3, asPrinted, ...options });
    expect(ask()).toMatchObject({ status: "feasible", selected: ["a", "b", "c"], covered: 3, total: 4 });
    expect(ask({ forbidden: ["b"], error: 0.01 })).toMatchObject({
      status: "probably-infeasible",
      errorProbability: 0.01,
    });
    expect(ask({ required: ["d"], coloring: "deterministic" }).status).toBe("infeasible");
    expect(ask({ k: 2 }).details.colorings > 0).toBe(asPrinted);
  });

  test("a limit is never a no", () => {
    expect(decide(exactSteps, { instance, k: 4, t: 4 }, {}, { workLimit: 500 }).status).toBe("stopped");
  });

  test("unequal weights and years of work are refused", () => {
    const weighted = { ...instance, weights: Float64Array.of(1, 2, 1, 1) };
    expect(() => decide(exactSteps, { instance: weighted, k: 2, t: 3 })).toThrow(/weights differ/);
    const large = createInstance({ graph: paths("a-b"), cover: { a: blues(0, 30), b: blues(30, 60) } });
    expect(() => decide(exactSteps, { instance: large, k: 2, t: 50 })).toThrow(/years.*method search/);
  });

  test("the errors of a series of calls stay within the whole", () => {
    const shares = Array.from({ length: 1000 }, (_, i) => shareOfChance({ error: 0.01 }, i + 1));
    expect(shares.reduce((sum, { error }) => sum + error, 0)).toBeLessThan(0.01);
    expect(new Set(shares.map(({ seed }) => seed)).size).toBe(1000);
  });
});

describe("enumeration", () => {
  test("lists each connected set once", () => {
    const property = fc.property(randomProblems({ kinds: ["cover"] }), ({ instance, k, required, forbidden }) => {
      const excluded = Uint8Array.from(instance.reds, (_, red) => +forbidden.includes(red));
      const listed = [...connectedSets(instance.graph, k, { root: required[0], excluded })];
      const expected = allSelections({ instance, required: required.slice(0, 1), forbidden })
        .map(({ reds }) => reds)
        .filter(({ length }) => length > 0 && length <= k);
      const sorted = (sets) => sets.map((reds) => reds.toSorted().join()).sort();
      expect(sorted(listed)).toEqual(sorted(expected));
    });
    fc.assert(property, { numRuns: 200 });
  });

  test("finds the optimum", () => {
    const property = fc.property(randomDecisions(), (problem) => {
      const { covered, complete, selection } = decide(enumerateSteps, { ...problem, t: undefined });
      expect(complete).toBe(true);
      expect(covered).toBeCloseTo(problem.optimum, 8);
      if (selection) expectSound(problem, { status: "found", selection }, { t: covered });
    });
    fc.assert(property, { numRuns: 300 });
  });

  test.each(["cover", "unconnected"])("predicts its work within a factor of two on %s", (kind) => {
    const instance = drawInstance({ seed: 1, reds: 50, degree: 4, kind });
    const problem = { instance, k: 4, required: [], forbidden: [] };
    const meter = new WorkMeter();
    runSteps(enumerateSteps(problem, meter));
    expect(Math.abs(Math.log2(estimateEnumeration(problem) / meter.work))).toBeLessThan(1);
  });

  test("refuses years of work", () => {
    const instance = drawInstance({ seed: 1, reds: 500, degree: 20 });
    expect(() => decide(enumerateSteps, { instance, k: 15 })).toThrow(/years.*method search/);
  });
});

test("a budget on equal costs is a k, and unequal costs are refused", () => {
  const cover = { a: [1], b: [2], c: [3] };
  const equal = createInstance({ cover, defaultCost: 0.1 });
  const options = { t: 3, coloring: "deterministic" };
  expect(exact(equal, { ...options, budget: 0.3 })).toMatchObject({ status: "feasible", cost: 0.3 });
  expect(exact(equal, { ...options, k: 3, budget: 0.29 }).status).toBe("infeasible");
  const within = { instance: equal, k: 3, budget: 0.2, required: [], forbidden: [] };
  expect(runSteps(exactSteps({ ...within, ...options }, new WorkMeter(), options)).status).toBe("none");
  expect(runSteps(enumerateSteps(within, new WorkMeter())).covered).toBe(2);

  const instance = createInstance({ cover, costs: { a: 2 }, defaultCost: 1 });
  expect(() => exact(instance, { k: 3, t: 3 })).toThrow(/counts reds.*costs differ/);
  expect(() => runSteps(enumerateSteps({ ...within, instance }, new WorkMeter()))).toThrow(/costs that differ/);
  expect(runSteps(enumerateSteps({ ...within, instance, budget: undefined }, new WorkMeter())).covered).toBe(3);
});
