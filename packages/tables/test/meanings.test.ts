import { expect, test } from "vitest";
import { headingKey, means } from "../src";

test.each(["land_cost", "LandCost", "Land cost", "land.cost"])("%s is in plain words", (heading) => {
  expect(headingKey(heading)).toBe("land cost");
});

test.each([
  ["cost", ["cost", "Price", "land_cost", "acquisition price (USD)"], ["cost_per_ha", "cost centre", "costa_rica"]],
  ["lockedIn", ["locked_in", "LockIn", "is_required"], ["locked_out", "unlocked"]],
  ["pValue", ["pvalue", "P.Value", "padj", "FDR"], ["neg_log10_p", "population"]],
  ["distance", ["km", "travel_time", "Distance"], ["survival_time", "start time"]],
])("the headings that mean %s", (meaning, fitting, others) => {
  expect([...fitting, ...others].filter((heading) => means(heading, meaning))).toEqual(fitting);
});
