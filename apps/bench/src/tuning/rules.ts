import type { Constants } from "./engine";

/** The search's heuristics and special cases, each with the values that switch it off. */
export const RULES: Record<string, Constants> = {
  rounding: { "branching/process-node:ROUNDINGS_PER_ANSWER": "0" },
};
