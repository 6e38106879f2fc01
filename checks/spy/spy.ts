export * from "../spy.ts";
