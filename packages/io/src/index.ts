export type {
  ColumnRole,
  GraphReading,
  Input,
  InputFile,
  InputFiles,
  Layout,
  NumbersReading,
  Reading,
  Source,
} from "@conrbds/tables";
export { AmbiguousInputError, type Choice, flagOf, LIMITS, OPTION_VALUES, type ReadOptions } from "@conrbds/tables";
export { writeInstance } from "./instance-json";
export * from "./output";
export { readGraph, readInput } from "./read-input";
export { readSolution, type Solution } from "./result-json";
export { readSteiner, type SteinerReading } from "./steinlib";
export { readWeightedGraph, type WeightedGraphReading } from "./weighted-graph";
export { readNumbers } from "./weights";
