import { GONE, ownedBy, type Restriction } from "../../kernel/inheritance";
import { IN, type Kernel } from "../../kernel/kernel";
import { PriceState } from "../price-state";
import type { Technique, WarmStart } from "../technique";
import { TreeMemory } from "./memory";

/** Where the tree bound left off. Its trees and its cuts' regions are in indices of the instance. */
export class TreeState extends PriceState {
  readonly trees = new TreeMemory();
  /** For each unit of load; 0 or less. It is NaN until the bound has run with costs. */
  loadPrice = Number.NaN;

  get redPrices(): Float64Array {
    return this.redValues;
  }

  override reset(kernel: Restriction["child"]): void {
    super.reset(kernel);
    this.trees.count = 0;
    this.loadPrice = Number.NaN;
  }

  override inherit(from: this, restriction: Restriction): number {
    super.inherit(from, restriction);
    this.trees.copy(from.trees);
    this.loadPrice = from.loadPrice;
    this.cuts.copy(from.cuts);
    if (this.isWarm) this.keepRedWeights(from, restriction);
    return 0;
  }

  /** A red that has lost its own weight, or gained a priced blue as such, should weigh in a tree what it did. */
  private keepRedWeights(from: this, { parent, child, marks, kept, blueFates }: Restriction): void {
    const { redPrices } = this;
    for (let red = 0; red < child.redCount; red++) if (marks[kept[red]] === IN) redPrices[red] += parent.own[kept[red]];
    for (let blue = 0; blue < parent.blueCount; blue++) {
      if (blueFates[blue] < GONE) redPrices[ownedBy(blueFates[blue])] += from.prices[blue] - parent.weights[blue];
    }
  }

  override copy(other: this, kernel: Restriction["child"]): void {
    super.copy(other, kernel);
    this.loadPrice = other.loadPrice;
  }

  override savePrices(kernel: Kernel, technique: Technique): WarmStart | undefined {
    const saved = super.savePrices(kernel, technique);
    return saved && Number.isFinite(this.loadPrice) ? { ...saved, loadPrice: this.loadPrice + 0 } : saved;
  }

  override loadPrices(saved: WarmStart, kernel: Kernel): void {
    super.loadPrices(saved, kernel);
    this.loadPrice = Math.min(0, saved.loadPrice ?? Number.NaN);
  }

  override saveCuts(): number[][] {
    return super.saveCuts();
  }

  override loadCuts(saved: number[][]): void {
    super.loadCuts(saved);
  }
}
