// One solve in a process of its own. It prints the gap at each report, and stops once the gap is narrow enough.
import type { Progress } from "@conrbds/core";
import { isLimited } from "@conrbds/core/internal";
import { solve } from "@conrbds/solver";
import { threadExecutor } from "@conrbds/workers";
import { loadProblem } from "../cases";
import type { Moment, TraceRequest } from "./speed-up";

const { subject, threads, enough, ...options }: TraceRequest = JSON.parse(process.argv[2]);
const { instance, k, budget, t } = await loadProblem(subject);
const executor = threads > 1 ? threadExecutor({ threads }) : undefined;
const stop = new AbortController();
const trace: Moment[] = [];

function onProgress({ seconds, best, bound }: Progress): void {
  if (!best || !bound) return;
  const value = isLimited({ k, budget }) ? best.covered : (best.cost ?? best.size);
  const gap = Math.abs(bound - value) / Math.max(bound, value);
  trace.push({ seconds, gap });
  if (gap <= enough) stop.abort();
}

await solve(instance, {
  k,
  budget,
  t,
  required: subject.required,
  ...options,
  executor,
  signal: stop.signal,
  onProgress,
});
await executor?.close();
console.log(JSON.stringify(trace));
