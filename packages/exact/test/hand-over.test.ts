import { OutOfReachError, runSteps, WorkMeter } from "@conrbds/core";
import { joinRequired } from "@conrbds/exact";
import { handOver } from "@conrbds/exact/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decide, expectSound, randomDecisions } from "../../../testing/decisions";

/** Who answered, and the work in millions, when each part takes so many million steps. */
function race({ quick, predicting = 0, predicted, bounded = predicted, workLimit = Infinity }) {
  const meter = new WorkMeter({ workLimit: workLimit * 1e6 });
  function* work(millions, value) {
    if (millions === "refused") throw new OutOfReachError("Too large.", {});
    for (let done = 0; done < millions; done++) {
      meter.spend(1e6);
      yield;
      if (meter.exhausted()) return "stopped";
    }
    return value;
  }
  const routes = {
    quick: work(quick, "quick"),
    predict: () => work(predicting, predicted && predicted * 1e6),
    bounded: () => work(bounded, "bounded"),
  };
  return [runSteps(handOver(meter, routes)), meter.work / 1e6];
}

test.each([
  ["a short call pays for no prediction", { quick: 5, predicting: 50, predicted: 1 }, ["quick", 5]],
  ["the quick route may spend the prediction", { quick: 99, predicted: 100 }, ["quick", 99]],
  ["and then hands over", { quick: Infinity, predicted: 100 }, ["bounded", 200]],
  ["a long prediction gets a twentieth of the work", { quick: 399, predicting: 1000, predicted: 1 }, ["quick", 419]],
  ["a route that does not apply is not taken", { quick: 500 }, ["quick", 500]],
  ["nor is one that is refused", { quick: 500, predicted: 100, bounded: "refused" }, ["quick", 500]],
  ["or whose prediction is", { quick: 500, predicting: "refused" }, ["quick", 500]],
  ["a limit ends the quick route", { quick: Infinity, predicted: 100, workLimit: 100 }, ["stopped", 100]],
  ["and the bounded one", { quick: Infinity, predicted: 100, workLimit: 150 }, ["stopped", 150]],
])("%s", (_name, steps, expected) => {
  expect(race(steps)).toEqual(expected);
});

test("joining the required reds is exact after a hand-over", () => {
  const property = fc.property(randomDecisions({ kinds: ["cover"] }), (drawn) => {
    const problem = { ...drawn, t: 0 };
    expectSound(problem, decide(joinRequired, problem, {}, { haste: 1e7 }));
  });
  fc.assert(property, { numRuns: 150 });
});
