export * from "./end-headings";
export * from "./headings";
export * from "./marks";
export * from "./meanings";
export * from "./numbers";
