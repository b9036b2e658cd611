import { unknownFormat } from "../files/write-output";

/** Each is also the file's extension. */
export const ANALYSIS_FORMATS = ["json", "csv", "svg"] as const;
export type AnalysisFormat = (typeof ANALYSIS_FORMATS)[number];

interface Views {
  json(): string;
  /** The header first. */
  rows(): unknown[][];
  svg(): string;
}

export async function formatReport(format: AnalysisFormat, views: Views): Promise<string> {
  if (format === "json") return views.json();
  if (format === "csv") return (await import("../files/csv")).toCsv(views.rows());
  if (format === "svg") return views.svg();
  throw unknownFormat(format, ANALYSIS_FORMATS);
}
