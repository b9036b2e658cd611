import { dominatingSet, hittingSet, type Instance, maxCoverage, PairList, vertexCover } from "@conrbds/core";
import type { Located } from "@conrbds/core/internal";
import type { NameSet } from "../join/name-set";
import type { ReadOptions } from "../reading/options";
import type { Attributes } from "../values/attributes";

/** An input before the tables about its reds and blues are joined to it. */
export interface Draft extends Located {
  reds: NameSet;
  /** Where they have other names than those of the instance. */
  blues?: NameSet;
  /** What the file that makes the reds says about each, in its order. */
  attributes: Attributes;
}

/** Reds that cover nothing yet. */
export function withoutBlues(reds: readonly string[], graph: Instance["graph"]): Instance {
  return { reds, blues: [], graph, cover: new PairList().toRows(reds.length), weights: new Float64Array(0) };
}

export function pose(instance: Instance, problem: ReadOptions["problem"]): Instance {
  const classic = {
    "max-coverage": maxCoverage,
    "hitting-set": hittingSet,
    "vertex-cover": vertexCover,
    "dominating-set": dominatingSet,
  };
  return problem ? classic[problem](instance) : instance;
}
