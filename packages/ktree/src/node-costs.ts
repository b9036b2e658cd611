// What nodes cost, and a budget, in whole steps by core's rule.
import { checkNonNegative } from "@conrbds/core";
import { type Costing, costingOf, costToleranceAt, summedCost } from "@conrbds/core/internal";
import type { NodeWeight } from "@conrbds/steiner";
import type { KeyedGraph, TreeProblem } from "@conrbds/steiner/internal";

export interface BudgetOptions {
  /** The most that the tree's nodes may cost together, required ones included. */
  budget?: number;
  /** 0 or more. It counts against the budget, and not against the weight. Default: the attribute `cost`. */
  nodeCost?: NodeWeight;
  /** For a node without a cost, which is otherwise an error. */
  defaultCost?: number;
}

export const BUDGET_OPTIONS: readonly (keyof BudgetOptions)[] = ["budget", "nodeCost", "defaultCost"];

export class NodeCosts {
  private readonly limited: { instance: { costs: Float64Array }; budget?: number };
  private readonly costing: Costing;

  /** `undefined` if the options say nothing of costs. */
  static read(graph: KeyedGraph, options: BudgetOptions): NodeCosts | undefined {
    if (BUDGET_OPTIONS.every((name) => options[name] === undefined)) return undefined;
    const { budget, nodeCost = "cost", defaultCost } = options;
    if (budget !== undefined) checkNonNegative("The budget", budget);
    if (defaultCost !== undefined) checkNonNegative("The default cost", defaultCost);
    return new NodeCosts(graph.budgetedCosts(nodeCost, defaultCost), budget);
  }

  private constructor(costs: Float64Array, budget?: number) {
    this.limited = { instance: { costs }, budget };
    this.costing = costingOf(this.limited);
  }

  /** Equal costs turn the budget into a lower k. Others need a `resource`, which then holds k too. */
  limit(k: number): { k: number; resource?: TreeProblem["resource"] } {
    const { budget } = this.limited;
    if (budget === undefined) return { k };
    const usages = this.costing.values;
    const capacity = this.costing.atMost(budget);
    if (!usages) return { k: Math.min(k, capacity) };
    if (capacity >= usages.reduce((sum, usage) => sum + usage, 0)) return { k };
    // k limits nothing if the budget cannot buy more nodes than that.
    const cheapest = usages.toSorted().subarray(0, k + 1);
    const binds = k < usages.length && cheapest.reduce((sum, usage) => sum + usage, 0) <= capacity;
    return { k, resource: { usages, capacity, mostVertices: binds ? k : undefined } };
  }

  /** For a result. */
  of(vertices: readonly number[]): { cost: number; costTolerance?: number } {
    const { limited } = this;
    const cost = summedCost(limited, vertices);
    return { cost, ...costToleranceAt(limited, vertices.length, cost) };
  }
}
