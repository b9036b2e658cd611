export * from "./columns";
export * from "./header";
export * from "./number-columns";
export * from "./number-reader";
export * from "./open-table";
export * from "./square";
export * from "./table";
export * from "./title";
