import { ConrbdsError, VerificationError } from "@conrbds/core";
import type { RemediableInputError } from "@conrbds/io";
import { type JobContext, type JobName, jobs } from "./jobs";
import type { Failure, FromWorker } from "./messages";

function toFailure(error: unknown): Failure {
  if (!(error instanceof ConrbdsError) || error instanceof VerificationError) {
    return { message: `This is a fault in conrbds. Please report it: ${String(error)}` };
  }
  return { message: error.message, notice: (error as Partial<RemediableInputError>).notice };
}

export async function runJob(name: string, request: unknown, signal: AbortSignal): Promise<void> {
  const send = (message: FromWorker): void => postMessage(message);
  const job = jobs[name as JobName] as (request: unknown, context: JobContext<unknown>) => Promise<unknown>;
  try {
    send({ value: await job(request, { signal, report: (report) => send({ report }) }) });
  } catch (error) {
    send({ failure: toFailure(error) });
  }
}
