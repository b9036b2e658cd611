import type { Kernel } from "../kernel/kernel";
import { AscentState } from "./ascent/state";
import type { DualState } from "./dual-state";
import { SeparatorState } from "./separator/state";
import type { Technique } from "./technique";
import { TreeState } from "./tree/state";

/** The cover search keeps nothing between nodes, and hands back to the separator bound. */
const STATES: Record<Technique, new () => DualState> = {
  separator: SeparatorState,
  tree: TreeState,
  ascent: AscentState,
  cover: SeparatorState,
};

export function stateFor(technique: Technique, kernel: Kernel): DualState {
  return kernel.stateOf(STATES[technique]);
}
