export * from "../runners/clock.ts";
