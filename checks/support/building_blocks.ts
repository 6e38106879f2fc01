export { comparisonFor } from "./comparing.ts";
export { is, opposite } from "./predicates.ts";
