export * from "../support/spy_calls.ts";
