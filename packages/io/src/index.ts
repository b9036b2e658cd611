// Programs import the writers from this package too.
export * from "@conrbds/report";
export { type Choice, type InputFile, LIMITS, type Notice, type Remedy, type Settings } from "@conrbds/tables";
export { readInput } from "./assemble/read-input";
export { readGraph, readNumbers, readWeightedGraph, type WeightedGraphReading } from "./assemble/read-parts";
export { readSteiner, type SteinerReading } from "./graph/steinlib";
export { readSolution, type Solution } from "./lists/read-selection";
export { formatProblem, PROBLEM_FORMATS, type ProblemFormat } from "./output";
export type {
  ColumnRole,
  GraphReading,
  Input,
  InputFiles,
  InputFilesWithCovers,
  Layout,
  NumbersReading,
  Reading,
  Source,
} from "./reading/input";
export { AmbiguousInputError, RemediableInputError } from "./reading/notices";
export { flagOf, OPTION_VALUES, type ReadOptions, withSettings } from "./reading/options";
export { writeInstance } from "./stored/instance-json";
