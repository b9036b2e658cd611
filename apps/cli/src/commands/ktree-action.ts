import { InputError } from "@conrbds/core";
import type { TreeInput } from "@conrbds/io/internal";
import { maxWeightKTreeAsync } from "@conrbds/ktree";
import { membersOf } from "@conrbds/report/internal";
import { steinerTreeAsync } from "@conrbds/steiner";
import { exitCodeOf } from "../shared/exit-codes";
import { longRun } from "../shared/long-run";
import { printJson, printLines, warn } from "../shared/terminal";
import { describeKTree, describeKTreeProgress, titleOfKTree } from "../text/ktree";
import type { KTreeFlags } from "./ktree";

import { openTreeFiles } from "./tree-files";

/** The answer is known by then, and should not wait long for its reason. */
const EXPLAINING_SECONDS = 5;

function checkMethod(
  { k, gap, coloring, costColumn, edgeCostColumn = costColumn, edgeCost, budget }: KTreeFlags,
  method: string,
): void {
  if (method === "branch-and-bound") {
    if (coloring)
      throw new InputError("--coloring does nothing for branch and bound. Drop it, or add --method color-coding.");
  } else if (k === undefined || gap || edgeCostColumn !== undefined || edgeCost || budget !== undefined)
    throw new InputError(
      `--method ${method} needs -k, and takes no --gap, --budget or edges' costs. Leave the method out.`,
    );
}

function checkInput({ variant, directed, weights, edgeCost, nodeCosts }: TreeInput, { k, budget }: KTreeFlags): void {
  if (variant === "terminals" || directed)
    throw new InputError(`This file has ${directed ? "arcs" : "terminals, and no weights"}. Use conrbds steiner.`);
  if (weights.size === 0) throw new InputError("There are no weights. Give a table of them with --weights.");
  if (budget !== undefined && !nodeCosts)
    throw new InputError(
      "--budget needs the vertices' costs. Add --costs or --node-cost-column, or count them with -k.",
    );
  if (k === undefined && budget === undefined && edgeCost === 0 && ![...weights.values()].some((weight) => weight < 0))
    warn("No weight is negative and edges are free, so nothing keeps the tree small. Add -k, --budget or --edge-cost.");
}

export async function runKTree(file: string | undefined, flags: KTreeFlags): Promise<void> {
  const { k, budget, method = "branch-and-bound", coloring, gap } = flags;
  checkMethod(flags, method);
  const { input, finish } = await openTreeFiles("ktree", file, flags);
  checkInput(input, flags);
  const { names, edges, weights, edgeCost, terminals, forbidden, nodeCosts: nodeCost } = input;
  const started = performance.now();
  const [result, connectionCost] = await longRun(flags, async ({ limits, progress }) => {
    const found = await maxWeightKTreeAsync(
      { nodes: names, edges },
      {
        ...limits,
        k,
        budget,
        nodeCost,
        method,
        coloring,
        gap,
        nodeWeight: weights,
        edgeWeight: edgeCost === 0 ? undefined : (edgeCost ?? "weight"),
        required: terminals,
        forbidden,
        onProgress: (state) => progress.show(describeKTreeProgress(state)),
      },
    );
    if (found.status !== "infeasible" || !nodeCost || budget === undefined) return [found] as const;
    const timeLimit = Math.min(
      EXPLAINING_SECONDS,
      (limits.timeLimit ?? Infinity) - (performance.now() - started) / 1000,
    );
    const { status, cost } = await steinerTreeAsync(
      { nodes: names, edges },
      { ...limits, timeLimit: Math.max(0, timeLimit), terminals, forbidden, nodeWeight: nodeCost, edgeWeight: 0 },
    );
    return [found, status === "optimal" && cost !== null && cost > budget ? cost : undefined] as const;
  });
  const seconds = (performance.now() - started) / 1000;
  const { status, nodes, ...rest } = result;
  const json = { status, selected: nodes, ...rest, connectionCost, method, seconds };
  const members = membersOf(input, result, nodeCost);
  if (flags.json) printJson(json);
  else
    printLines([
      ...describeKTree(result, flags, members, connectionCost),
      "",
      `Method: ${method}, ${seconds.toFixed(2)} s.`,
    ]);
  await finish(json, {
    title: titleOfKTree(result),
    members,
    measure: "weight",
    directed: false,
    hasNodeCosts: nodeCost !== undefined,
  });
  process.exitCode = exitCodeOf(status);
}
