import { resolveProblem, runSteps, WorkMeter } from "@conrbds/core";
import { createInstance, epas, epasSteps, estimateEpas, traceEpas } from "@conrbds/epas";
import { expect, test } from "vitest";

const cover = { a: [1, 2, 3], b: [4, 5, 6], c: [7, 8, 9] };
const options = { epsilon: 0.1 };
const statusBy = {
  epas: (instance, question) => epas(instance, { ...question, ...options }).status.replace("infeasible", "none"),
  traceEpas: (instance, question) => traceEpas(instance, { ...question, ...options }).status,
  epasSteps: (instance, question) =>
    runSteps(epasSteps(resolveProblem(instance, question), new WorkMeter(), options)).status,
};

test.each(Object.keys(statusBy))("%s takes a budget for a k, and refuses unequal costs", (name) => {
  const equal = createInstance({ cover, costs: { a: 0.1, b: 0.1, c: 0.1 } });
  const isNone = (question) => statusBy[name](equal, { t: 9, ...question }) === "none";
  const questions = [{ budget: 0.3 }, { budget: 0.29 }, { budget: 0.29, k: 3 }, { budget: 0.3, k: 2 }];
  expect(questions.map(isNone)).toEqual([false, true, true, true]);
  const unequal = createInstance({ cover, costs: { a: 1, b: 1, c: 2 } });
  expect(() => statusBy[name](unequal, { k: 3, t: 9 })).toThrow(/counts reds/);
  expect(() => runSteps(estimateEpas(resolveProblem(unequal, { k: 3, t: 9 }), new WorkMeter(), options))).toThrow(
    /counts/,
  );
});
