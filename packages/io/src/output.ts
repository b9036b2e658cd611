// The one writer that needs both packages. No reader may import this file.
import type { Question } from "@conrbds/core";
import { formatModel, type Located, MODEL_FORMATS } from "@conrbds/report";
import { unknownFormat } from "@conrbds/report/internal";
import { writeInstance } from "./stored/instance-json";

export const PROBLEM_FORMATS = ["json", ...MODEL_FORMATS] as const;
export type ProblemFormat = (typeof PROBLEM_FORMATS)[number];

/** The text of a file that holds the input. Only an LP model holds the question too. */
export function formatProblem(format: ProblemFormat, input: Located, question: Question = {}): string {
  if (!PROBLEM_FORMATS.includes(format)) throw unknownFormat(format, PROBLEM_FORMATS);
  return format === "json" ? writeInstance(input) : formatModel(format, input, question);
}
