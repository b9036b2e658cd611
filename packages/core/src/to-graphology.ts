import { UndirectedGraph } from "graphology";
import { rowOf } from "./adjacency";
import { InputError } from "./errors";
import { checkInstance, type Instance } from "./instance";
import { quoteName } from "./names";
import { checkSpelling } from "./options";

/** The connectivity graph. Each node has `covers`, the names of its blues, `selected`, and any `cost`. */
export function toGraphology(
  instance: Instance,
  options: { selected?: readonly string[] } = {},
): UndirectedGraph<{ covers: string[]; selected: boolean; cost?: number }> {
  checkInstance(instance);
  checkSpelling(options, ["selected"]);
  const { selected = [] } = options;
  const { reds, blues, cover, graph, costs } = instance;
  // graphology keeps neighbours in plain objects, where such a key invents or loses edges.
  const reserved = graph ? reds.find((name) => name in Object.prototype) : undefined;
  if (reserved !== undefined) {
    throw new InputError(`graphology cannot join a node named ${quoteName(reserved)}. Rename that red.`);
  }
  const chosen = new Set(selected);
  const result = new UndirectedGraph<{ covers: string[]; selected: boolean; cost?: number }>();
  reds.forEach((name, red) => {
    result.addNode(name, { covers: Array.from(rowOf(cover, red), (blue) => blues[blue]), selected: chosen.has(name) });
    if (costs) result.setNodeAttribute(name, "cost", costs[red]);
    if (graph) for (const other of rowOf(graph, red)) if (other < red) result.addEdge(reds[other], name);
  });
  return result;
}
