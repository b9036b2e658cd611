import { InputError } from "@conrbds/core";
import { membersOf } from "@conrbds/report/internal";
import { prizeCollectingTreeAsync } from "@conrbds/steiner";
import { exitCodeOf } from "../exit-codes";
import { longRun } from "../long-run";
import { printJson, printLines } from "../terminal";
import { describeCost, describeSteiner, listEdges, netWeight, titleOfSteiner } from "../text/steiner";
import { openTreeFiles } from "./tree-files";
import type { TreeFlags } from "./tree-flags";

export async function runSteiner(file: string | undefined, flags: TreeFlags): Promise<void> {
  const { input, forbidden, save } = await openTreeFiles("steiner", file, flags);
  const { variant, names, edges, weights, edgeCost, terminals, root, directed } = input;
  if (!variant && weights.size === 0 && terminals.every((name) => name === root))
    throw new InputError("There is nothing to join. Give --terminals or --prizes, or an STP file that has them.");
  const started = performance.now();
  const result = await longRun(flags, ({ limits, progress }) =>
    prizeCollectingTreeAsync(
      { nodes: names, edges },
      {
        ...limits,
        nodeWeight: weights.size > 0 ? weights : 0,
        edgeWeight: edgeCost,
        terminals,
        root,
        directed,
        forbidden,
        gap: flags.gap,
        onProgress: (state) => progress.show(`${state.seconds.toFixed(1)} s: ${describeCost(state)}`),
      },
    ),
  );
  const seconds = (performance.now() - started) / 1000;
  const members = membersOf(input, result);
  const hasWeight = variant === "subgraph" && result.cost < Infinity;
  const json = { ...result, ...(hasWeight && { weight: netWeight(members) }), seconds };
  const measure = variant === "subgraph" ? "weight" : "prize";
  if (flags.json) printJson(json);
  else if (variant === "terminals") printLines(listEdges(result));
  else printLines([...describeSteiner(result, input, members, measure), "", `Time: ${seconds.toFixed(2)} s.`]);
  await save(json, { title: titleOfSteiner(result), members, measure, directed });
  process.exitCode = exitCodeOf(result.status);
}
