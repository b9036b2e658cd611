export { createInstance, dominatingSet, InputError, OutOfReachError, vertexCover } from "@conrbds/core";
export type { BudgetQuestion, DecisionQuestion, DecisionResult } from "@conrbds/exact";
export { type BicliqueFreeness, bicliqueFreeness } from "./biclique";
// Marked internal: meant for the other conrbds packages, and kept here because they were released.
export {
  type Accuracy,
  type ConflictGraph,
  conflictDegree,
  conflictDegreeBound,
  conflictGraph,
  conflictThreshold,
} from "./conflict-graph";
export { type EpasDetails, type EpasFinding, epas, epasSteps, estimateEpas, relaxedTarget } from "./epas";
export type { EpasEvent, Listener, WeighedTree, WeightedRed } from "./events";
export type { EpasOptions, Separation } from "./options";
export { checkEpasOptions } from "./options";
export type { EpasRoute } from "./run";
export { purpleComponents, separatingColorings } from "./separation";
export {
  neighborhoodSparsifiers,
  type Sparsifier,
  type SparsifierOptions,
  sparsifiedGraph,
  sparsify,
} from "./sparsify";
export { type EpasTrace, Recorder, type Trace, type TraceOptions, traceEpas } from "./trace";
