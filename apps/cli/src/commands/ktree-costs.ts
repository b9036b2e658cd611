// What the vertices of `ktree` take of its budget.
import { InputError, quoteName } from "@conrbds/core";
import { type InputFile, readInput } from "@conrbds/io";
import { readCosts } from "@conrbds/io/internal";
import { loadFile, printReading } from "../input";
import type { KTreeFlags } from "./ktree";

async function fromAttribute(graph: InputFile, names: string[], flags: KTreeFlags): Promise<Map<string, number>> {
  const { nodeCostColumn, defaultCost, graphFormat, nodeNames, encoding } = flags;
  const options = { costColumn: nodeCostColumn, defaultCost, graphFormat, nodeNames, encoding };
  // Any problem on the graph's own vertices will do.
  const { reds, costs } = (await readInput({ graph }, { ...options, problem: "dominating-set" }).catch(inOwnTerms))
    .instance;
  const given = new Map(reds.map((name, red) => [name, costs?.[red]]));
  return new Map(
    names.map((name) => {
      const cost = given.get(name) ?? defaultCost;
      if (cost !== undefined) return [name, cost];
      throw new InputError(`${quoteName(name)} has a weight, but no cost in the graph. Add it, or add --default-cost.`);
    }),
  );
}

/** The readers are those of `solve`, whose flag for this has the name that an edge's cost has here. */
function inOwnTerms(error: unknown): never {
  if (error instanceof InputError) error.message = error.message.replaceAll("--cost-column", "--node-cost-column");
  throw error;
}

/** `undefined` if no flag asks for costs. */
export async function loadNodeCosts(
  graph: InputFile,
  names: string[],
  flags: KTreeFlags,
): Promise<Map<string, number> | undefined> {
  const { costs, nodeCostColumn, defaultCost, budget } = flags;
  if (costs !== undefined) {
    const table = await loadFile(costs);
    const read = await readCosts(table, names, { ...flags, costColumn: nodeCostColumn }).catch(inOwnTerms);
    printReading(read);
    return read.values;
  }
  if (nodeCostColumn !== undefined) return fromAttribute(graph, names, flags);
  if (defaultCost !== undefined) return new Map(names.map((name) => [name, defaultCost]));
  if (budget === undefined) return undefined;
  throw new InputError("--budget needs the vertices' costs. Add --costs or --node-cost-column, or count them with -k.");
}
