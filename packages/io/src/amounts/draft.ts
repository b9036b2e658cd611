import type { TextFile } from "../file/text";
import type { NamedGraph } from "../graph/network";
import type { NetworkReading } from "../graph/read-network";
import type { Input } from "../input";
import type { Entry } from "./entries";

/** An amount for each of some reds, and the file that says so. */
export interface Given {
  file: TextFile;
  entries: Entry[];
}

/** What the files that make the reds say about each of them. */
export interface RedFacts {
  /** What the graph's file calls its vertices, in each of its ways, and what they are called as reds. */
  vertices?: { namings: (readonly string[])[]; reds: readonly string[] };
}

/** An input before its costs and benefits are added. */
export interface Draft extends Input {
  facts?: RedFacts;
}

/** `named` is the network as it was renamed to meet the cover. */
export function factsOf(network: NetworkReading | undefined, named: NamedGraph | undefined): RedFacts {
  if (!network) return {};
  const { names, otherNames = [] } = network;
  const namings = [names, ...otherNames].filter(({ length }) => length === names.length);
  return { vertices: { namings, reds: named?.newNames ?? names } };
}
