import { checkCount, coveredWeight, type Instance, resolveProblem, runSteps, WorkMeter } from "@conrbds/core";
import type { Decision, DecisionQuestion, Finding } from "@conrbds/exact";
import { conflictGraph, conflictThreshold } from "./conflict-graph";
import { epasSteps, relaxedTarget } from "./epas";
import { conflictEvent, type EpasEvent } from "./events";
import type { EpasOptions } from "./options";
import { startRun } from "./run";

export interface TraceOptions extends DecisionQuestion {
  /** The first events are kept, and the last. Default 200. */
  maxEvents?: number;
}

/** One run as plain data that survives JSON. A red is an index into `reds`. */
export interface Trace<Event> {
  reds: string[];
  k: number;
  t: number;
  epsilon: number;
  required: number[];
  forbidden: number[];
  events: Event[];
  /** Events left out before the last one. */
  omitted: number;
  status: Finding["status"];
  selection: number[] | null;
  covered: number;
}

/**
 * Collects the events of a run.
 * @internal
 */
export class Recorder<Event> {
  private readonly events: Event[] = [];
  private last?: () => Event;
  private count = 0;

  constructor(private readonly maxEvents = 200) {
    checkCount("maxEvents", maxEvents, 1);
  }

  readonly listener = (describe: () => Event): void => {
    if (++this.count < this.maxEvents) this.events.push(describe());
    else this.last = describe;
  };

  finish({ instance, k, t, required, forbidden }: Decision, epsilon: number, finding: Finding): Trace<Event> {
    const events = this.last ? [...this.events, this.last()] : this.events;
    const { status, selection } = finding;
    return {
      reds: [...instance.reds],
      k,
      t,
      epsilon,
      required: [...required],
      forbidden: [...forbidden],
      events,
      omitted: this.count - events.length,
      status,
      selection,
      covered: coveredWeight(instance, selection ?? []),
    };
  }
}

export interface EpasTrace extends Trace<EpasEvent> {
  /** (1 − ε)t. */
  promised: number;
}

/** Runs the EPAS, blocking, and records its steps. Meant for instances small enough to draw. */
export function traceEpas(instance: Instance, options: TraceOptions & EpasOptions): EpasTrace {
  const meter = new WorkMeter(options);
  const { decision, residual, accuracy } = startRun(resolveProblem(instance, options), meter, options);
  const recorder = new Recorder<EpasEvent>(options.maxEvents);
  // The adaptive separation never builds the conflict graph, but a reader wants to see it.
  const needsGraph = !options.asPrinted && (options.separation ?? "adaptive") === "adaptive" && accuracy.t > 0;
  let conflicts = needsGraph && runSteps(conflictGraph(residual.instance, accuracy, meter, residual.excluded));
  const steps = epasSteps(decision, meter, options, (describe) => {
    recorder.listener(describe);
    const graph = conflicts;
    if (graph) recorder.listener(() => conflictEvent(graph, conflictThreshold(accuracy)));
    conflicts = undefined;
  });
  const trace = recorder.finish(decision, options.epsilon, runSteps(steps));
  return { ...trace, promised: relaxedTarget(decision.t, options.epsilon) };
}
