import type { Result } from "@conrbds/core";
import { describeOutcome, formatWeight, type Vocabulary } from "@conrbds/report";
import { describeDetails } from "./details";
import { alignColumns, capitalise } from "./table";
import { drawTree } from "./tree";

export const STOPS: Record<NonNullable<Result["stoppedBy"]> | "memory-limit", string> = {
  "time-limit": "Stopped at the time limit; a higher --time-limit goes further.",
  "work-limit": "Stopped at the work limit; a higher --work-limit goes further.",
  aborted: "Stopped on request.",
  gap: "Stopped within the gap that was asked for.",
  "memory-limit": "Stopped for lack of memory.",
};

function contributionTable({ contributions, question }: Result, words: Vocabulary): string[] {
  const required = new Set(question.required);
  let soFar = 0;
  const rows = contributions.map(({ name, adds, unique, connector, cost = 1 }) => {
    soFar += adds;
    const role = connector ? "  (connector)" : required.has(name) ? "  (required)" : "";
    const price = words.hasCosts ? [formatWeight(cost)] : [];
    return [formatWeight(adds), formatWeight(soFar), formatWeight(unique), ...price, name + role];
  });
  rows.unshift(["Adds", "Total", "Unique", ...(words.hasCosts ? ["Cost"] : []), capitalise(words.red)]);
  const lines = alignColumns(rows);
  if (contributions.some(({ connector }) => connector)) {
    lines.push("A connector covers nothing that the others do not: it is there to join them.");
  }
  return lines;
}

/** The result in lines for a person. */
export function describeResult(result: Result, words: Vocabulary): string[] {
  const { stoppedBy, size, tree, method, seconds, details } = result;
  const { verdict, finding, claims } = describeOutcome(result, words);
  const headline = `${verdict}${result.status.endsWith("infeasible") ? "." : ":"} ${finding}`;
  const summary = [headline, ...claims, stoppedBy && STOPS[stoppedBy]];
  const paragraphs = [
    summary.filter((line) => line !== undefined),
    size > 0 ? contributionTable(result, words) : [],
    tree.length > 0 ? ["Joined by:", ...drawTree(tree)] : [],
    [`Method: ${method}, ${seconds.toFixed(2)} s.`, ...(method === "search" ? [] : describeDetails(details))],
  ];
  return paragraphs.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).slice(1);
}
