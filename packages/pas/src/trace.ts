import { type Instance, resolveProblem, runSteps, WorkMeter } from "@conrbds/core";
import { Recorder, type Trace, type TraceOptions } from "@conrbds/epas";
import { asDecision } from "@conrbds/exact";
import type { PasEvent } from "./events";
import type { PasOptions } from "./options";
import { pasSteps } from "./pas";
import { extraReds } from "./seeds";

export interface PasTrace extends Trace<PasEvent> {
  /** ⌊εk⌋: the reds that may be added, and how far from a seed reds are kept. */
  radius: number;
}

/** Runs the PAS, blocking, and records its steps. Seeds are rarely reached unless `asPrinted`, or `shortcuts` is false. */
export function tracePas(instance: Instance, options: TraceOptions & PasOptions): PasTrace {
  const decision = asDecision(resolveProblem(instance, options));
  const recorder = new Recorder<PasEvent>(options.maxEvents);
  const finding = runSteps(pasSteps(decision, new WorkMeter(options), options, recorder.listener));
  return { ...recorder.finish(decision, options.epsilon, finding), radius: extraReds(decision.k, options.epsilon) };
}
