import type { Notice } from "@conrbds/io";

/** An error as plain data: its class does not survive the trip out of a worker. */
export interface Failure {
  message: string;
  /** With what would let the reading go on. */
  notice?: Notice;
}

export type ToWorker = { name: string; request: unknown } | "stop";
export type FromWorker = { report: unknown } | { value: unknown } | { failure: Failure };
