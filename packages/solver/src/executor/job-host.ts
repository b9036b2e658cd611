import { type Instance, quoteName, type Steps, type WorkMeter } from "@conrbds/core";
import type { Task } from "./executor";
import { ExecutorError, type JobKind, type JobRunner, parseData, WITH_COSTS } from "./job-kind";
import { jobKinds } from "./kinds/table";

/** The worker's side of a task: it checks and runs jobs, one at a time. Keep it between jobs, for its buffers. */
export class JobHost {
  private readonly kind: JobKind<unknown, unknown, unknown>;
  private readonly instance: Instance;
  private readonly setup: unknown;
  private runner?: JobRunner<unknown, unknown>;

  constructor({ kind: name, instance, setup }: Task) {
    const kind = jobKinds.find((each) => name === each.name || name === each.name + WITH_COSTS);
    if (!kind) {
      throw new ExecutorError(`No job is of the kind ${quoteName(name)}. Run the same version of conrbds everywhere.`);
    }
    if (name !== kind.name && instance.costs?.length !== instance.reds.length) {
      throw new ExecutorError(
        "A task's costs did not reach its worker. Use an executor that passes on instance.costs.",
      );
    }
    this.kind = kind;
    this.instance = instance;
    this.setup = parseData(`${kind.name} task`, kind.setupSchema(instance), setup);
  }

  /** If the meter runs out, the job is abandoned and the result is `undefined`. */
  *run(job: unknown, meter: WorkMeter): Steps<unknown> {
    const { kind, instance } = this;
    const checked = parseData(`${kind.name} job`, kind.jobSchema(instance), job);
    const runner = this.runner ?? kind.createRunner(instance, this.setup);
    // A runner that was stopped half-way is not used again.
    this.runner = undefined;
    const steps = runner.run(checked, meter);
    let step = steps.next();
    for (; !step.done && !meter.exhausted(); step = steps.next()) yield;
    if (!step.done || meter.stoppedBy) return undefined;
    this.runner = runner;
    return step.value;
  }
}
