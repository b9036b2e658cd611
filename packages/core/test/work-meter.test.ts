import { Budget, InputError, runSteps, runStepsAsync, WorkMeter } from "@conrbds/core";
import { expect, test } from "vitest";

function* workUntilStopped(meter) {
  for (;;) {
    if (!meter.spend(10)) continue;
    yield;
    if (meter.exhausted()) return meter.stoppedBy;
  }
}

test("a work limit stops at the first step that reaches it", () => {
  const meter = new WorkMeter({ workLimit: 500_005 });
  expect(runSteps(workUntilStopped(meter))).toBe("work-limit");
  expect(meter.work).toBe(500_010);
  expect(meter.spend(0)).toBe(true);
});

test("a time limit stops work", () => {
  expect(runSteps(workUntilStopped(new WorkMeter({ timeLimit: 0.01 })))).toBe("time-limit");
});

test("an abort from a timer reaches async work", async () => {
  const controller = new AbortController();
  const meter = new WorkMeter({ signal: controller.signal });
  const stopped = runStepsAsync(workUntilStopped(meter), () => setTimeout(() => controller.abort()));
  expect(await stopped).toBe("aborted");
});

test.each([{ timeLimit: -1 }, { timeLimit: Number.NaN }, { workLimit: "5" }])("refuses %j", (limits) => {
  expect(() => new WorkMeter(limits)).toThrow(InputError);
});

test("the released name Budget is the same class", () => {
  expect(new Budget({ workLimit: 1 })).toBeInstanceOf(WorkMeter);
});
