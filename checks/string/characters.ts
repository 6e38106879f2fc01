export * from "../support/characters.ts";
