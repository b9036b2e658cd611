export type { Coordinates, Located, Locks, Nouns, Parcels } from "@conrbds/core";
export { type AlternativesReport, formatAlternatives } from "./analysis/alternatives";
export { type BudgetCurveReport, type CurveReport, formatCurve } from "./analysis/curve";
export { ANALYSIS_FORMATS, type AnalysisFormat } from "./analysis/report";
export { formatSignificance, type SignificanceReport } from "./analysis/significance";
export { mapParcels, type ParcelMap } from "./drawing/parcel-map";
export { type Axis, type Plot, type Series, writePlot } from "./drawing/plot";
export { writeResult } from "./files/result-json";
export {
  formatModel,
  formatResult,
  MODEL_FORMATS,
  type ModelFormat,
  RESULT_FORMATS,
  type ResultFormat,
} from "./files/write-output";
export { type Hub, hubReliance, hubWarnings } from "./text/hubs";
export { describeOutcome, describeTolerance, type Outcome } from "./text/outcome";
export {
  countReds,
  describeCoverage,
  formatShare,
  formatWeight,
  type Vocabulary,
  vocabularyOf,
} from "./text/quantities";
export { type Spread, type Statistics, statisticsOf } from "./text/statistics";
