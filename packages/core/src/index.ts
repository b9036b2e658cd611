export { type Adjacency, labelComponents, PairList, rowOf, spanningTree, transpose } from "./adjacency";
export { fitBytes, fitFloats, fitInts } from "./buffers";
export { dominatingSet, hittingSet, maxCoverage, vertexCover } from "./classic-problems";
export {
  type ByName,
  type CostOptions,
  createInstance,
  type InstanceInput,
  type Sets,
  type WeightOptions,
  withCosts,
  withWeights,
} from "./create-instance";
export { dropDeadWeight } from "./dead-weight";
export {
  ConrbdsError,
  checkCount,
  checkNonNegative,
  InputError,
  OutOfReachError,
  type SourceLocation,
  VerificationError,
} from "./errors";
export {
  type Attributes,
  type GraphInput,
  type GraphologyGraph,
  type GraphVisitor,
  type IndexedGraph,
  indexGraph,
  type NodeKey,
  type PlainGraph,
  visitGraph,
} from "./graph-input";
export { IndexedHeap } from "./heap";
export { hasIntegerWeights, type Instance, InstanceBuilder, totalWeight } from "./instance";
export { LinearMemory } from "./linear-memory";
export type { Coordinates, Located, Locks, Nouns, Parcels } from "./located";
export { NameTable, quoteName, unknownNameError } from "./names";
export { checkSpelling } from "./options";
export { findReds, type Problem, type Question, resolveProblem } from "./problem";
export { Random } from "./random";
export type { Contribution, Guarantee, Progress, Result, Status } from "./result";
export { countCovers, coveredWeight, isConnected, selectionCost } from "./selection";
export { runSteps, runStepsAsync, type Steps } from "./steps";
export { leastReaching } from "./target";
export { toGraphology } from "./to-graphology";
export { type Verdict, verify, verifyIndices } from "./verify";
export { RELATIVE_TOLERANCE } from "./weighing";
export { type Limits, type StopReason, WorkMeter, WorkMeter as Budget } from "./work-meter";
