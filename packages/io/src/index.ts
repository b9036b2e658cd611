export { type Hub, hubReliance, hubWarnings } from "./hubs";
export type {
  ColumnRole,
  Coordinates,
  GraphReading,
  Input,
  InputFile,
  InputFiles,
  Layout,
  Located,
  Locks,
  Nouns,
  NumbersReading,
  Parcels,
  Reading,
  Source,
} from "./input";
export { writeInstance } from "./instance-json";
export { LIMITS } from "./limits";
export { AmbiguousInputError, type Choice, flagOf, OPTION_VALUES, type ReadOptions } from "./options";
export { readGraph, readInput } from "./read-input";
export { readSolution, type Solution, writeResult } from "./result-json";
export { type Spread, type Statistics, statisticsOf } from "./statistics";
export { readSteiner, type SteinerReading } from "./steinlib";
export { describeOutcome, describeTolerance, type Outcome } from "./text/outcome";
export {
  countReds,
  describeCoverage,
  formatShare,
  formatWeight,
  type Vocabulary,
  vocabularyOf,
} from "./text/quantities";
export { readWeightedGraph, type WeightedGraphReading } from "./weighted-graph";
export { readNumbers } from "./weights";
export { type AlternativesReport, formatAlternatives } from "./write/analysis/alternatives";
export { type BudgetCurveReport, type CurveReport, formatCurve } from "./write/analysis/curve";
export { ANALYSIS_FORMATS, type AnalysisFormat } from "./write/analysis/report";
export { formatSignificance, type SignificanceReport } from "./write/analysis/significance";
export { mapParcels, type ParcelMap } from "./write/parcel-map";
export { type Axis, type Plot, type Series, writePlot } from "./write/plot";
export {
  formatProblem,
  formatResult,
  PROBLEM_FORMATS,
  type ProblemFormat,
  RESULT_FORMATS,
  type ResultFormat,
} from "./write/write-output";
