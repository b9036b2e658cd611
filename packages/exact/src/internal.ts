// For the other conrbds packages. Anything here may change in any release.
export { decideByName } from "./by-name";
export { checkAsPrinted, countingReds } from "./decision";
export { asEnumerable } from "./enumerate";
export { handOver } from "./hand-over";
