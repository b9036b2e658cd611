export { createInstance, dominatingSet, InputError, OutOfReachError, vertexCover } from "@conrbds/core";
export type { BudgetQuestion, DecisionQuestion, DecisionResult } from "@conrbds/exact";
export type { PasEvent } from "./events";
export type { PasOptions } from "./options";
// Marked internal: meant for the other conrbds packages, and kept here because they were released.
export { checkPasOptions } from "./options";
export { type PasDetails, type PasFinding, pas, pasSteps } from "./pas";
export type { PasRoute } from "./run";
export { extraReds, seedSize } from "./seeds";
export { type PasTrace, tracePas } from "./trace";
