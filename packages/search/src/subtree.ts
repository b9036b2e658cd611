// Open nodes leave the stack as plain data, to wait their turn or to travel as jobs.
import { stateFor } from "./bounds/states";
import type { Technique, WarmStart } from "./bounds/technique";
import { FREE, IN, type Kernel, OUT } from "./kernel/kernel";
import type { Estimate, SearchNode } from "./kernel/node";

/** An open node as plain data that survives JSON: the selections that hold `fixed` and otherwise only `candidates`. */
export interface Subtree extends Estimate {
  /** Reds of the instance. */
  fixed: number[];
  /** `null` stands for every red. */
  candidates: number[] | null;
  /** `null` until the techniques have been compared. */
  technique: Technique | null;
  // The rest only saves time.
  warmStart?: WarmStart;
  redValues?: number[];
  /** The surrogate multiplier, which joins k and the budget into one limit. */
  toll?: number;
  /** The technique's cuts. They hold in this subtree alone. */
  cuts?: number[][];
}

export function saveSubtree(node: SearchNode, technique: Technique): Subtree | undefined {
  const { kernel, bound, leastSize } = node;
  const fixed = Array.from(kernel.chosen.subarray(0, kernel.chosenCount));
  const candidates: number[] = [];
  for (let red = 0; red < kernel.redCount; red++) {
    if (kernel.marks[red] === (IN | OUT)) return undefined;
    if (kernel.marks[red] === IN) fixed.push(kernel.origins[red]);
    if (kernel.marks[red] === FREE) candidates.push(kernel.origins[red]);
  }
  const state = stateFor(technique, kernel);
  return {
    fixed,
    candidates,
    bound,
    leastSize,
    technique,
    warmStart: state.saveMultipliers(kernel, technique),
    cuts: state.saveCuts(kernel.origins),
    toll: kernel.surrogateMultiplier,
    redValues: state.saveRedValues(kernel),
  };
}

/** Puts the bounds where the subtree left them. `places` maps the instance's reds to the kernel's. */
export function loadStates(subtree: Subtree, kernel: Kernel, places: Int32Array): void {
  const { technique, warmStart, redValues = [], cuts = [] } = subtree;
  kernel.inheritance.reset(kernel);
  if (warmStart) stateFor(warmStart.technique, kernel).loadMultipliers(warmStart, kernel);
  if (technique === null || technique === "cover") return;
  const state = stateFor(technique, kernel);
  state.loadRedValues(redValues, places);
  state.loadCuts(cuts, places);
}

export function markSubtree({ fixed, candidates }: Subtree, { marks, redCount }: Kernel, places: Int32Array): void {
  marks.fill(candidates ? OUT : FREE, 0, redCount);
  for (const red of candidates ?? []) if (places[red] >= 0) marks[places[red]] = FREE;
  for (const red of fixed) if (places[red] >= 0) marks[places[red]] = IN;
}
