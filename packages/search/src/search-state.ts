import type { Random, WorkMeter } from "@conrbds/core";
import type { Goal } from "./goal";
import type { Settings } from "./options";

/** What every part of one search shares. Long work does `if (meter.spend(work)) yield`, and may never be resumed. */
export interface SearchState {
  readonly settings: Settings;
  goal: Goal;
  meter: WorkMeter;
  random: Random;
}
