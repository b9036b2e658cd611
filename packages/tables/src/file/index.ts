export * from "./conditions";
export * from "./json";
export * from "./json-values";
export * from "./limits";
export * from "./lines";
export * from "./notice";
export * from "./text-file";
