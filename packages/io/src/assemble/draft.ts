import {
  dominatingSet,
  hittingSet,
  type Instance,
  type Located,
  maxCoverage,
  NameTable,
  PairList,
  rowOf,
  vertexCover,
  withWeights,
} from "@conrbds/core";
import { PLAIN_NOUNS } from "@conrbds/core/internal";
import type { NameSet } from "../join/name-set";
import type { ReadOptions } from "../reading/options";
import type { Attributes } from "../values/attributes";

/** An input before the tables about its reds and blues are joined to it. */
export interface Draft extends Located {
  reds: NameSet;
  /** The blues, if they have other names too. */
  blues?: NameSet;
  /** What the file that makes the reds says about each, in its order. */
  attributes: Attributes;
}

/** Reds that cover nothing yet. */
export function withoutBlues(reds: readonly string[], graph: Instance["graph"]): Instance {
  return { reds, blues: [], graph, cover: new PairList().toRows(reds.length), weights: new Float64Array(0) };
}

export function pose(instance: Instance, problem: ReadOptions["problem"]): Instance {
  if (problem === "max-coverage") return maxCoverage(instance);
  if (problem === "hitting-set") return hittingSet(instance);
  return problem ? (problem === "vertex-cover" ? vertexCover : dominatingSet)(instance) : instance;
}

/** Each red with a benefit gets a blue that it alone covers. Beside other blues, that gets a name of its own. */
export function addBenefits(located: Located, benefits: Float64Array): void {
  const { instance, coordinates, nouns } = located;
  const { reds, blues } = instance;
  const isAlone = blues.length === 0;
  const owners = [...reds.keys()].filter((red) => isAlone || benefits[red] > 0);
  const names = new NameTable(blues);
  const pairs = new PairList();
  for (let red = 0; red < reds.length; red++) for (const blue of rowOf(instance.cover, red)) pairs.add(red, blue);
  for (const red of owners) {
    let name = isAlone ? reds[red] : `${reds[red]} (benefit)`;
    while (names.find(name) !== undefined) name += "'";
    pairs.add(red, names.add(name));
  }
  const weights = Float64Array.from([...instance.weights, ...owners.map((red) => benefits[red])]);
  const cover = pairs.toRows(reds.length);
  located.instance = withWeights({ ...instance, blues: isAlone ? reds : names.names, cover, weights }, []);
  const places = owners.flatMap((red) => [...(coordinates?.reds.subarray(2 * red, 2 * red + 2) ?? [])]);
  if (coordinates) coordinates.blues = Float64Array.from([...coordinates.blues, ...places]);
  if (nouns) [nouns.blue, nouns.blues] = isAlone ? [nouns.red, nouns.reds] : [PLAIN_NOUNS.blue, PLAIN_NOUNS.blues];
}
