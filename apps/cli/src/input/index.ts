// For actions. A command's declaration imports "./options" alone, so that `--help` loads no parser.
export { loadFile, loadFiles } from "./files";
export { type LoadedInput, loadInput } from "./load";
export type { InputFlags } from "./options";
export { printReading } from "./report";
