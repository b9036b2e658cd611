import { DEFAULT_MEMORY_LIMIT } from "../memory";
import { convolutionIsExact } from "./convolution";

/** `recurrence` takes 3^terminals steps and any costs; `convolution` takes 2^terminals and counts vertices. */
export type OutTreeMethod = "recurrence" | "convolution";

export interface OutTreeSize {
  vertices: number;
  arcs: number;
  /** Terminals and groups together. */
  terminals: number;
  /** Vertices with two or more arcs out. Default: all. */
  forks?: number;
  /** The most vertices that the tree may have. Default: all. */
  maxVertices?: number;
  /** False when arcs or vertices have costs of their own. */
  unitCosts?: boolean;
}

export interface OutTreeEstimate {
  method: OutTreeMethod;
  /** In the units of `WorkMeter`, before any pruning. `Infinity` when the method does not apply. */
  steps: number;
  bytes: number;
}

export interface OutTreeSettings {
  /** Default: the one predicted to be faster, among those that fit. */
  method?: OutTreeMethod | "auto";
  /** Bytes for the tables. Default: 1 GiB. */
  memoryLimit?: number;
}

/** The predicted cost of one out-tree, by the method that would be used. */
export function estimateOutTree(size: OutTreeSize, settings: OutTreeSettings = {}): OutTreeEstimate {
  const { vertices, arcs, terminals, forks = vertices, maxVertices = vertices, unitCosts = true } = size;
  const { method = "auto", memoryLimit = DEFAULT_MEMORY_LIMIT } = settings;
  const sets = 2 ** terminals;
  const levels = Math.max(1, Math.min(maxVertices, vertices) - 1);
  const recurrence: OutTreeEstimate = {
    method: "recurrence",
    steps: (3 ** terminals * Math.max(1, forks)) / 2 + sets * (10 * vertices + arcs),
    bytes: sets * (12 * vertices + 1),
  };
  const applies = unitCosts && convolutionIsExact(terminals, levels);
  const convolution: OutTreeEstimate = {
    method: "convolution",
    steps: applies ? sets * levels * (arcs + forks * (terminals + levels / 2)) : Infinity,
    bytes: applies ? sets * (2 * vertices + 4 * forks * levels + 8) : Infinity,
  };
  if (method !== "auto") return method === "recurrence" ? recurrence : convolution;
  const bothFit = Math.max(recurrence.bytes, convolution.bytes) <= memoryLimit;
  const measure = bothFit ? "steps" : "bytes";
  return convolution[measure] < recurrence[measure] ? convolution : recurrence;
}
