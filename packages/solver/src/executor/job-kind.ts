import { ConrbdsError, type Instance, type Steps, type WorkMeter } from "@conrbds/core";
import * as v from "valibot";
import type { Task } from "./executor";

export interface JobRunner<Job, JobResult> {
  /** The meter runs out only when the job is abandoned, and its result is then thrown away. */
  run(job: Job, meter: WorkMeter): Steps<JobResult>;
}

/**
 * One kind of work for an executor. A job's result must depend only on the instance, the set-up and the job.
 * Names do not travel: on a worker every red and blue is called "", so all three speak in indices.
 */
export interface JobKind<Setup, Job, JobResult> {
  name: string;
  setupSchema(instance: Instance): v.GenericSchema<unknown, Setup>;
  hasBudget(setup: Setup): boolean;
  jobSchema(instance: Instance): v.GenericSchema<unknown, Job>;
  resultSchema(instance: Instance, job: Job): v.GenericSchema<unknown, JobResult>;
  /** Called once for each worker and task. The runner gets one job at a time. */
  createRunner(instance: Instance, setup: Setup): JobRunner<Job, JobResult>;
}

/**
 * A worker from before costs would drop them and the budget, and answer another question. It refuses a kind that it does
 * not know, so such a task goes under another name.
 */
export const WITH_COSTS = "-with-costs";

/** A budget never travels without costs, so that an executor has only the instance to look at. */
export function taskOf<Setup>(kind: JobKind<Setup, unknown, unknown>, instance: Instance, setup: Setup): Task {
  if (!instance.costs && !kind.hasBudget(setup)) return { kind: kind.name, instance, setup };
  const priced = instance.costs ? instance : { ...instance, costs: new Float64Array(instance.reds.length).fill(1) };
  return { kind: kind.name + WITH_COSTS, instance: priced, setup };
}

/** Jobs could not be run, or what came back is not a result. */
export class ExecutorError extends ConrbdsError {
  override name = "ExecutorError";
}

export class MalformedDataError extends ExecutorError {}

export const countSchema = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const finiteSchema = v.pipe(v.number(), v.finite());
export const amountSchema = v.pipe(finiteSchema, v.minValue(0));

/** One check for the whole list, since lists can hold a million entries. */
export function listSchema(accepts: (entry: number) => boolean): v.GenericSchema<unknown, number[]> {
  return v.custom<number[]>(
    (list) => Array.isArray(list) && list.every((entry) => typeof entry === "number" && accepts(entry)),
  );
}

export function indicesSchema(count: number): v.GenericSchema<unknown, number[]> {
  return listSchema((index) => Number.isInteger(index) && index >= 0 && index < count);
}

/** `what` words the error, as in "search job". */
export function parseData<Data>(what: string, schema: v.GenericSchema<unknown, Data>, data: unknown): Data {
  const parsed = v.safeParse(schema, data, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const place = v.getDotPath(parsed.issues[0]);
  throw new MalformedDataError(
    `A ${what} is malformed${place ? ` at ${place}` : ""}. Run the same version of conrbds on every machine.`,
  );
}
