import type { ReadOptions } from "./options";

/** Each but `command` is the command line's flag of the same name. */
export interface TreeOptions extends ReadOptions {
  /** `steiner` looks for the edges' costs. For `ktree` edges are free unless a flag says otherwise. */
  command: "ktree" | "steiner";
  /** The column or attribute that holds the edges' costs. */
  costColumn?: string;
  /** One cost for every edge. */
  edgeCost?: number;
  /** The weights are p-values, and one of this size scores 0. */
  pThreshold?: number;
}
