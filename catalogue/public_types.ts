export type * from "./types.ts";
export type * from "./kinds.ts";
