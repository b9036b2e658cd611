export * from "./doubts";
export * from "./matrix";
export * from "./plan";
export * from "./profile";
export * from "./read-by-plan";
export * from "./rows";
export * from "./where";
