export * from "../code.ts";
