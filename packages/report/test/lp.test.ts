import { createInstance, totalWeight } from "@conrbds/core";
import fc from "fast-check";
import loadHighs from "highs";
import { expect, test } from "vitest";
import { connects, leastCost, mostCovered } from "../../../testing/brute-force";
import { randomCostProblems, randomProblems } from "../../../testing/random-problems";
import { formatModel } from "../src";

const highs = await loadHighs();

const shape = { maxReds: 8, weights: ["unit", "integer", "decimal"] };

test.each(["k", "t", "k t", "costs budget", "costs budget k", "costs budget t", "costs t"])(
  "HiGHS finds the brute-force optimum in the model for %s",
  (words) => {
    const asked = words.split(" ");
    fc.assert(
      fc.property(asked.includes("costs") ? randomCostProblems(shape) : randomProblems(shape), (drawn) => {
        const { instance, share } = drawn;
        const values = { ...drawn, t: Math.round(share * totalWeight(instance) * 10) / 10 };
        const [k, budget, t] = ["k", "budget", "t"].map((key) => (asked.includes(key) ? values[key] : undefined));
        const problem = { ...drawn, k, budget, t };
        const isLimited = (k ?? budget) !== undefined;
        const [required, forbidden] = [problem.required, problem.forbidden].map((reds) =>
          reds.map((red) => instance.reds[red]),
        );
        const { Status, ObjectiveValue, Columns } = highs.solve(
          formatModel("lp", { instance }, { k, budget, t, required, forbidden }),
        );
        const optimum = isLimited ? mostCovered(problem) : leastCost(problem);
        const exists = Number.isFinite(optimum) && (!isLimited || t === undefined || optimum >= t - 1e-9);
        expect(Status).toBe(exists ? "Optimal" : "Infeasible");
        if (!exists) return;
        expect(ObjectiveValue).toBeCloseTo(optimum, 4);
        expect(
          connects(
            instance,
            instance.reds.flatMap((_, red) => (Columns[`x${red}`].Primal > 0.5 ? red : [])),
          ),
        ).toBe(true);
      }),
      { numRuns: 25 },
    );
  },
);

test("no name can become part of the model", () => {
  const instance = createInstance({
    cover: { "a\nEnd\r": ["e1"], ["é".repeat(500)]: ["Subject To", "x0 <= 0"] },
    weights: { e1: 1e-7 },
  });
  const model = formatModel("lp", { instance }, { k: 1 });
  expect(highs.solve(model).ObjectiveValue).toBe(2);
  expect(model.split("\n").filter((line) => !/^[ -~]{0,255}$/.test(line))).toEqual([]);
});
