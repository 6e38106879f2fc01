// How far apart two numbers are, where either may be a bigint.

import { areClose, type Tolerance } from "../../internal/api/compare.ts";

export type Numeric = number | bigint;

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === "number" || typeof value === "bigint";
}

export function isInteger(value: unknown): boolean {
  return typeof value === "bigint" || Number.isInteger(value);
}

export function gapBetween(a: Numeric, b: Numeric): Numeric {
  // Large bigints lose their last digits as numbers.
  if ((typeof a === "bigint" || typeof b === "bigint") && isInteger(a) && isInteger(b)) {
    return a > b ? BigInt(a) - BigInt(b) : BigInt(b) - BigInt(a);
  }
  return a === b ? 0 : Math.abs(Number(a) - Number(b));
}

export function isWithin(a: Numeric, b: Numeric, tolerance: bigint | Tolerance): boolean {
  const gap = gapBetween(a, b);
  if (typeof tolerance !== "object") return gap <= tolerance;
  const { abs = 0, rel = 0 } = tolerance;
  return gap <= abs || (rel > 0 && areClose(Number(a), Number(b), { rel }));
}

export function withoutBigint(tolerance: bigint | Tolerance): Tolerance {
  return typeof tolerance === "bigint" ? Number(tolerance) : tolerance;
}
