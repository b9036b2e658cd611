import type { Steps } from "@conrbds/core";
import { FREE, IN, type Kernel } from "../kernel/kernel";
import type { SearchState } from "../search-state";
import { HopelessComponents } from "./components";
import { CutVertices } from "./cut-vertices";
import { Dominance } from "./dominance";
import { ImpliedBlues } from "./implied-blues";

/** Fewer deletions than this share of the reds, or of the blues, do not pay for a restriction of their own. */
const WORTHWHILE_SHARE = 0.1;

function fixHeavyReds({ redCount, own, marks }: Kernel, slack: number): number {
  let fixed = 0;
  for (let red = 0; red < redCount; red++) {
    if (own[red] <= slack) continue;
    marks[red] |= IN;
    fixed++;
  }
  return fixed;
}

/** Where only cost is limited, a red that costs nothing does no harm beside the root or a red that is fixed in. */
function fixCostlessReds({ redCount, offsets, targets, costs, marks, touchesRoot }: Kernel): number {
  const fixed: number[] = [];
  const fix = (red: number): void => {
    if (costs[red] > 0 || marks[red] !== FREE) return;
    marks[red] = IN;
    fixed.push(red);
  };
  for (let red = 0; red < redCount; red++) {
    if (touchesRoot[red]) fix(red);
    else if (marks[red] === IN) for (let arc = offsets[red]; arc < offsets[red + 1]; arc++) fix(targets[arc]);
  }
  for (const red of fixed) for (let arc = offsets[red]; arc < offsets[red + 1]; arc++) fix(targets[arc]);
  return fixed.length;
}

/** The reductions that need no bound. Each keeps at least one best selection, if that is better than the incumbent. */
export class Reducer {
  private readonly components = new HopelessComponents();
  private readonly dominance = new Dominance();
  private readonly cutVertices = new CutVertices();
  private readonly impliedBlues = new ImpliedBlues();

  constructor(private readonly state: SearchState) {}

  /** Marks reds of a freshly restricted kernel. True if it must be restricted again before it is bounded. */
  *apply(kernel: Kernel): Steps<boolean> {
    const { goal, meter } = this.state;
    const slack = kernel.slack(goal);
    let fixed = kernel.rooted ? this.cutVertices.apply(kernel, slack) : fixHeavyReds(kernel, slack);
    if (kernel.hasCosts && !goal.hasTwoLimits) fixed += fixCostlessReds(kernel);
    if (meter.spend(4 * kernel.redCount + kernel.arcCount + kernel.blueCount)) yield;
    if (fixed > 0) return true;
    let deleted = kernel.rooted ? 0 : yield* this.components.apply(kernel, goal.needed, meter);
    deleted += yield* this.dominance.apply(kernel, meter);
    const joined = yield* this.impliedBlues.apply(kernel, (blue) => kernel.weights[blue] > slack, meter);
    return deleted > WORTHWHILE_SHARE * kernel.redCount || joined > WORTHWHILE_SHARE * kernel.blueCount;
  }
}
