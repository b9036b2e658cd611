export type { WarmStart } from "./bounds/technique";
export { type SearchJob, type SearchJobResult, SearchJobRunner } from "./jobs/job";
export type { HeadStart, SearchOptions } from "./options";
export { type Outcome, Search } from "./search";
export type { Subtree } from "./subtree";
