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
} from "./file/input";
export { LIMITS } from "./file/limits";
export { AmbiguousInputError, type Choice, flagOf, OPTION_VALUES, type ReadOptions } from "./file/options";
