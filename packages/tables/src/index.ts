export { LIMITS } from "./file/limits";
export type { Choice, Notice, Remedy, Settings } from "./file/notice";
export type { InputFile, TableLayout } from "./file/text-file";
export { headingKey } from "./words/headings";
export { type Meaning, means } from "./words/meanings";
