// For the other conrbds packages. Anything here may change in any release.

export type { TreeOptions } from "@conrbds/tables/internal";
export { readCosts } from "./amounts/of-reds";
export { describeColumnRole, describeLayout } from "./text/layout";
export { readTreeInput, type TreeInput } from "./trees/read-tree-input";
