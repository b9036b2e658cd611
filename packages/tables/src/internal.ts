// For the other conrbds packages. Anything here may change in any release.

export { lineAt } from "./file/decode";
export { joinReadings } from "./file/input";
export {
  checkStored,
  entriesIn,
  isObject,
  type JsonObject,
  listIn,
  looksLikeJson,
  nameIn,
  numberIn,
  parseJson,
} from "./file/json";
export { checkLimit } from "./file/limits";
export {
  attempt,
  checkDeclared,
  countRows,
  declaredCount,
  firstStatement,
  forEachLine,
  isWhole,
  lineCounter,
  numberedIndex,
  numberedNames,
  wholeNumber,
  wordsOf,
} from "./file/lines";
export { checkOptions } from "./file/options";
export { TextFile } from "./file/text-file";
export type { TreeOptions } from "./file/tree-options";
export { openFile } from "./open/open-file";
export { checkNotAllPairs, WEIGHT_HEADING } from "./plan/check-plan";
export { isZero, qualityRule, silentRule } from "./plan/deciding-columns";
export { type EntryFilter, entryFilter, MEASURED_ENTRIES, someEntries } from "./plan/entries";
export {
  cellReader,
  chosenHeading,
  columnReader,
  findNumberColumn,
  headedAs,
  isNoNumber,
  NUMBER_ROLES,
  type NumberRoleName,
  unitOf,
} from "./plan/number-roles";
export { columnsWith, type Plan, type Rule } from "./plan/plan";
export { DISTANCE_HEADING, holdsNoNames, P_VALUE_HEADING, type Profile, profilesOf } from "./plan/profile";
export { readByPlan } from "./plan/read-by-plan";
export {
  type CellTest,
  checkConditionsUsed,
  conditionsFor,
  conditionsOf,
  inputConditions,
  listOfValues,
  testOf,
  whereFlag,
} from "./plan/where";
export {
  allDistinct,
  chosenColumns,
  columnChoices,
  columnName,
  countsUp,
  dataColumns,
  findColumn,
  lookUpColumn,
  pairsOf,
  shareAny,
} from "./table/columns";
export { endsByHeading } from "./table/end-headings";
export { findHeader, type IsKnown, takeCommentedHeader, takeHeader } from "./table/header";
export { type NumberReader, numberReader } from "./table/number-reader";
export { openTable } from "./table/open-table";
export { findSquare, type Margins } from "./table/square";
export { checkHasRows, type Row, Table } from "./table/table";
export { skipCountLine, skipTitle } from "./table/title";
export { BLUE_WORDS, headingKey, headingKind, mentions, RED_WORDS, stemOf } from "./words/headings";
export {
  isAlteration,
  isBarcode,
  isBinary,
  isDenial,
  isEffect,
  isNo,
  isPlaceholder,
  isSilent,
  isTotal,
  isYes,
} from "./words/marks";
export { allNumbers, isMissing, isNumber } from "./words/numbers";
