// For the other conrbds packages. Anything here may change in any release.
export { withoutBlues } from "./assemble/draft";
export { type PosedInput, readPosedInput } from "./assemble/read-input";
export { readTreeInput, type TreeInput } from "./assemble/read-tree-input";
export { describeColumnRole, describeLayout } from "./reading/describe-layout";
export type { TreeOptions } from "./reading/options";
