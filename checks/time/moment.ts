export * from "../support/moment.ts";
