export { createInstance, dominatingSet, InputError, OutOfReachError, vertexCover } from "@conrbds/core";
export type { BudgetQuestion, DecisionQuestion, DecisionResult } from "./by-name";
// Marked internal: meant for the other conrbds packages, and kept here because they were released.
export { checkExactOptions, type ExactFinding, type ExactOptions, estimateExact, exactSteps } from "./color-coding";
export { connectedSets, type SetFilter } from "./connected-sets";
export type { Chance, Decision, Finding } from "./decision";
export { asDecision, checkError, describeSteps, MOST_STEPS, refuseIfOutOfReach, shareOfChance } from "./decision";
export { type Enumeration, enumerateSteps, estimateEnumeration, startEnumeration } from "./enumerate";
export { exact } from "./exact";
export { type Reduction, reduceToClique, reduceToStar } from "./hardness";
export { GroupJoiner, joinRequired } from "./join";
export { degreeBound, degreeBounds, type Residual, residualOf, residualTarget } from "./residual";
