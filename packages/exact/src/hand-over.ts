// A quick route is fast in practice and has no time bound; a bounded route has one, and is most often far slower. The
// quick one works until it has spent what the bounded one is predicted to need, and then hands over. Together they
// cost at most a constant times the bounded route. Only counted work decides, so runs repeat exactly.

import { OutOfReachError, type Steps, type WorkMeter } from "@conrbds/core";
import { MOST_STEPS } from "./decision";

/** Two ways to one answer. The quick route is left paused while the others run, so they may share no scratch space. */
export interface Routes<Value> {
  quick: Steps<Value>;
  /** The steps of the bounded route; `undefined` if it does not apply. */
  predict(): Steps<number | undefined> | number | undefined;
  bounded(): Steps<Value>;
}

/** Some hundredths of a second. Most calls end sooner, and never pay for a prediction. */
const STEPS_BEFORE_PREDICTING = 1e7;
/** The quick route's steps for each that goes into the prediction. */
const STEPS_PER_PREDICTING_STEP = 20;

/** Work that advances in portions. */
class Task<Value> {
  spent = 0;
  ending?: { value: Value };

  constructor(
    private readonly steps: Steps<Value>,
    private readonly meter: WorkMeter,
  ) {}

  /** Pauses at the first chance after it has spent `total` steps in all. */
  *advanceTo(total: number): Steps<void> {
    while (!this.ending && this.spent < total) {
      const before = this.meter.work;
      const step = this.steps.next();
      this.spent += this.meter.work - before;
      if (step.done) this.ending = step;
      else yield;
    }
  }
}

function* unlessRefused<Value>(start: () => Steps<Value>): Steps<{ value: Value } | undefined> {
  try {
    return { value: yield* start() };
  } catch (error) {
    if (error instanceof OutOfReachError) return undefined;
    throw error;
  }
}

/** If the bounded route is out of reach, in steps or in memory, the quick one goes on to its end. */
export function* handOver<Value>(meter: WorkMeter, routes: Routes<Value>): Steps<Value> {
  const quick = new Task(routes.quick, meter);
  yield* quick.advanceTo(STEPS_BEFORE_PREDICTING);
  const predicting = unlessRefused(function* () {
    const steps = routes.predict();
    return typeof steps === "object" ? yield* steps : steps;
  });
  const prediction = new Task(predicting, meter);
  while (!quick.ending && !prediction.ending) {
    yield* prediction.advanceTo(prediction.spent + 1);
    if (!prediction.ending) yield* quick.advanceTo(STEPS_PER_PREDICTING_STEP * prediction.spent);
  }
  const steps = prediction.ending?.value?.value ?? Infinity;
  if (steps <= MOST_STEPS) {
    yield* quick.advanceTo(steps);
    const ending = quick.ending || meter.exhausted() ? undefined : yield* unlessRefused(routes.bounded);
    if (ending) return ending.value;
  }
  return quick.ending ? quick.ending.value : yield* routes.quick;
}
