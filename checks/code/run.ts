export * from "../support/code_run.ts";
