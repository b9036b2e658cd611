export * from "./open-file";
