// What the text of `ktree` and `steiner` shares.
import { formatWeight } from "@conrbds/report";
import type { Member } from "@conrbds/report/internal";
import { alignColumns, capitalise } from "./table";
import { drawTree } from "./tree";

export const NO_TREE_YET = "Unknown: there is neither a tree yet nor a proof that none exists.";

export function sumOf<Item>(items: Iterable<Item>, amount: (item: Item) => number): number {
  let sum = 0;
  for (const item of items) sum += amount(item);
  return sum;
}

/** A table of the vertices, heaviest first, and a drawing. Each opens with a blank line. */
export function describeMembers(members: Member[], edges: [string, string][], measure: string): string[] {
  if (members.length === 0) return [];
  const hasTerminals = members.some(({ role }) => role === "root" || role === "terminal");
  const hasWeights = !hasTerminals || members.some(({ weight }) => weight !== 0);
  const hasNodeCosts = members.some(({ nodeCost }) => nodeCost !== undefined);
  const row = (weight: string, cost: string, role: string, name: string): string[] => [
    ...(hasWeights ? [weight] : []),
    ...(hasNodeCosts ? [cost] : []),
    ...(hasTerminals ? [role] : []),
    name,
  ];
  const rows = members
    .toSorted((a, b) => b.weight - a.weight || Number(a.role === "connector") - Number(b.role === "connector"))
    .map(({ name, weight, role, nodeCost = 0 }) => row(formatWeight(weight), formatWeight(nodeCost), role, name));
  const costs = new Map(members.map(({ name, cost }) => [name, cost]));
  const showsCosts = members.some(({ parent, cost }) => parent !== undefined && cost !== costs.get(edges[0][1]));
  const remark = (child: string): string => (showsCosts ? ` (${formatWeight(costs.get(child) ?? 0)})` : "");
  const heading = showsCosts ? "Joined by (with the cost of each edge):" : "Joined by:";
  return [
    "",
    ...alignColumns([row(capitalise(measure), "Cost", "Role", "Vertex"), ...rows]),
    ...(edges.length > 0 ? ["", heading, ...drawTree(edges, remark)] : []),
  ];
}
