import { GONE, ownedBy, type Restriction } from "../../kernel/inheritance";
import { IN, type Kernel } from "../../kernel/kernel";
import { DualState } from "../dual-state";
import type { Technique, WarmStart } from "../technique";
import { TreeMemory } from "./memory";

/** Where the tree bound left off. Its trees are in indices of the instance. */
export class TreeState extends DualState {
  readonly trees = new TreeMemory();
  /** For each unit of usage, negated: 0 or less. It is NaN until the bound has run with costs. */
  capacityMultiplier = Number.NaN;

  get redMultipliers(): Float64Array {
    return this.redValues;
  }

  override reset(kernel: Restriction["child"]): void {
    super.reset(kernel);
    this.trees.count = 0;
    this.capacityMultiplier = Number.NaN;
  }

  override inherit(from: this, restriction: Restriction): number {
    super.inherit(from, restriction);
    this.trees.copy(from.trees);
    this.capacityMultiplier = from.capacityMultiplier;
    if (this.isWarm) this.keepRedWeights(from, restriction);
    return 0;
  }

  /** A red that has lost its own weight, or gained a blue as such, should weigh in a tree what it did. */
  private keepRedWeights(from: this, { parent, child, marks, kept, blueFates }: Restriction): void {
    const { redMultipliers } = this;
    for (let red = 0; red < child.redCount; red++)
      if (marks[kept[red]] === IN) redMultipliers[red] += parent.own[kept[red]];
    for (let blue = 0; blue < parent.blueCount; blue++) {
      if (blueFates[blue] < GONE)
        redMultipliers[ownedBy(blueFates[blue])] += from.multipliers[blue] - parent.weights[blue];
    }
  }

  override copy(other: this, kernel: Restriction["child"]): void {
    super.copy(other, kernel);
    this.capacityMultiplier = other.capacityMultiplier;
  }

  override saveMultipliers(kernel: Kernel, technique: Technique): WarmStart | undefined {
    const saved = super.saveMultipliers(kernel, technique);
    return saved && Number.isFinite(this.capacityMultiplier)
      ? { ...saved, loadPrice: this.capacityMultiplier + 0 }
      : saved;
  }

  override loadMultipliers(saved: WarmStart, kernel: Kernel): void {
    super.loadMultipliers(saved, kernel);
    this.capacityMultiplier = Math.min(0, saved.loadPrice ?? Number.NaN);
  }
}
