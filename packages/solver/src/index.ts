export {
  ConrbdsError,
  createInstance,
  dominatingSet,
  hittingSet,
  InputError,
  type Instance,
  maxCoverage,
  OutOfReachError,
  type Progress,
  type Question,
  type Result,
  type Status,
  VerificationError,
  verify,
  vertexCover,
  withCosts,
} from "@conrbds/core";
export {
  type Alternative,
  type Alternatives,
  type AlternativesOptions,
  type AlternativesProgress,
  alternatives,
} from "./alternatives/alternatives";
export type { AnalysisOptions } from "./analysis/options";
export { type Assessment, assess, type Conflicts, type Prediction } from "./assess";
export { curve } from "./curve/curve";
export type {
  BudgetCurveOptions,
  BudgetCurvePoint,
  BudgetCurveProgress,
  Curve,
  CurveOptions,
  CurvePoint,
  CurveProgress,
} from "./curve/types";
export { type Batch, type Executor, type Task, withoutNames } from "./executor/executor";
export { inProcessExecutor } from "./executor/in-process";
export { JobHost } from "./executor/job-host";
export { ExecutorError } from "./executor/job-kind";
export type { NullModel } from "./null-model/replicates";
export type { MethodName, SolveOptions } from "./options";
export {
  type Significance,
  type SignificanceOptions,
  type SignificanceProgress,
  significance,
} from "./significance/significance";
export { solve } from "./solve";
export type { SolveResult } from "./to-result";
