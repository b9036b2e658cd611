import { counted } from "@conrbds/core/internal";
import type { SubgraphOptions, TreeProgress, TreeResult } from "@conrbds/ktree";
import { describeTolerance, formatWeight } from "@conrbds/report";
import type { Member } from "@conrbds/report/internal";
import { describeMembers, NO_TREE_YET, sumOf } from "./members";
import { STOPS } from "./result";

type TreeLimits = Pick<SubgraphOptions, "k" | "budget">;

export function describeKTreeProgress(state: TreeProgress): string {
  const shown = (value: number | null): string => (value === null ? "none" : formatWeight(value));
  return `${state.seconds.toFixed(1)} s  best ${shown(state.weight)}  bound ${shown(state.bound)}`;
}

function describeSize({ nodes, weight, cost }: TreeResult): string {
  const price = cost === undefined ? "" : `, at a cost of ${formatWeight(cost)}`;
  return `${counted(nodes.length, "vertex weighs", "vertices weigh")} ${formatWeight(weight)}${price}`;
}

export function titleOfKTree(result: TreeResult): string {
  return `${result.nodes.length > 0 ? describeSize(result) : "Nothing is selected"} (${result.status})`;
}

function headline(result: TreeResult, { k, budget }: TreeLimits): string {
  const { status, nodes, bound } = result;
  const tree = `${describeSize(result)}.`;
  const limits = [k !== undefined && `k = ${k}`, budget !== undefined && `a budget of ${formatWeight(budget)}`];
  const within = limits.some(Boolean) ? `within ${limits.filter(Boolean).join(" and ")} ` : "";
  const none = `No tree ${within}holds the required vertices.`;
  const noGain = ` No tree ${budget === undefined ? "" : within}has a positive weight.`;
  return {
    optimal: `Optimal: ${tree}${nodes.length === 0 && k !== 0 ? noGain : ""}`,
    feasible: `Feasible, not proven optimal: ${tree} No tree weighs more than ${formatWeight(bound ?? Infinity)}.`,
    infeasible: `Infeasible. ${none}`,
    "probably-infeasible": `Probably infeasible. ${none}`,
    unknown: NO_TREE_YET,
  }[status];
}

export function describeKTree(
  result: TreeResult,
  limits: TreeLimits,
  members: Member[],
  connectionCost?: number,
): string[] {
  const { edges, stoppedBy, errorProbability, tolerance, costTolerance } = result;
  const lines = [headline(result, limits)];
  if (connectionCost !== undefined)
    lines.push(`Their cheapest connection costs ${formatWeight(connectionCost)}, themselves included.`);
  const paid = sumOf(members, ({ cost }) => cost);
  if (paid > 0) lines.push(`That is after paying ${formatWeight(paid)} for the edges.`);
  lines.push(...describeTolerance(tolerance), ...describeTolerance(costTolerance, "costs"));
  if (stoppedBy) lines.push(STOPS[stoppedBy]);
  if (errorProbability)
    lines.push(`The chance that the colourings missed a better answer is at most ${errorProbability}.`);
  return [...lines, ...describeMembers(members, edges, "weight")];
}
