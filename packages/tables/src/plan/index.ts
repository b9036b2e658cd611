export * from "./doubts";
export * from "./entries";
export * from "./plan";
export * from "./profile";
export * from "./read-by-plan";
export * from "./rows";
export * from "./where";
