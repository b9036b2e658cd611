import type { Steps, WorkMeter } from "@conrbds/core";

/** Smaller chunks stop sooner on request, and pause more often. */
const ITEMS_PER_CHUNK = 16_384;

/** Runs a pass over `count` items in pieces, so that even on a huge kernel it can be stopped at once. */
export function* inChunks(
  count: number,
  work: number,
  meter: WorkMeter,
  pass: (from: number, to: number) => void,
): Steps<void> {
  for (let from = 0; from < count; from += ITEMS_PER_CHUNK) {
    const to = Math.min(count, from + ITEMS_PER_CHUNK);
    pass(from, to);
    if (meter.spend((work * (to - from)) / count)) yield;
  }
}
