// For the other conrbds packages. Anything here may change in any release.
export { type Member, membersOf } from "./files/members";
export { unknownFormat } from "./files/write-output";
export { formatTree, TREE_FORMATS, type TreeReport } from "./files/write-tree";
