// For the other conrbds packages. Anything here may change in any release.
export { readCosts } from "./amounts/of-reds";
export { PLAIN_NOUNS } from "./nouns";
export { describeColumnRole, describeLayout } from "./text/layout";
export { type Member, membersOf } from "./trees/members";
export { readTreeInput, type TreeInput } from "./trees/read-tree-input";
export type { TreeOptions } from "./trees/tree-options";
export { formatTree, TREE_FORMATS, type TreeReport } from "./trees/write-tree";
export { counted } from "./wording";
