import { type Instance, PairList } from "@conrbds/core";
import type { Input } from "@conrbds/tables";
import type { NamedGraph } from "../graph/network";
import type { NetworkReading } from "../graph/read-network";
import type { Entry } from "./entries";
import type { RedFacts } from "./facts";

/** An input before its costs and benefits are added. */
export interface Draft extends Input {
  facts?: RedFacts;
}

/** For reds that have only benefits of their own. */
export function withoutBlues(reds: readonly string[], graph: Instance["graph"]): Instance {
  return { reds, blues: [], graph, cover: new PairList().toRows(reds.length), weights: new Float64Array(0) };
}

/** `named` is the network as it was renamed to meet the cover. */
export function factsOf(network: NetworkReading, named: NamedGraph | undefined): RedFacts {
  const { names, otherNames = [], facts = {} } = network;
  const reds = named?.newNames ?? names;
  const namings = [names, ...otherNames].filter(({ length }) => length === names.length);
  const vertices = { namings, reds };
  if (reds === names) return { ...facts, vertices };
  const newNames = new Map(names.map((name, i) => [name, reds[i]]));
  const rename = (name: string): string => newNames.get(name) as string;
  const [cost, benefit] = [facts.cost, facts.benefit].map(
    (given) => given && { ...given, entries: given.entries.map(([name, ...rest]): Entry => [rename(name), ...rest]) },
  );
  const { locks } = facts;
  return {
    cost,
    benefit,
    locks: locks && { required: locks.required.map(rename), forbidden: locks.forbidden.map(rename) },
    vertices,
  };
}
