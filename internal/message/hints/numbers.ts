// Sums up two values that differ only in numbers, under a tolerance or in many places.

import type { Difference } from "../../compare/explain/differences.ts";
import { numberErrors } from "../../compare/explain/number_errors.ts";
import { MOST_LISTED } from "../details.ts";
import { accessor } from "../diff/paths.ts";
import type { Printer } from "../values/printer.ts";
import { cutToColumns } from "../layout/terminal_size.ts";

export function summaryOfNumbers(
  { actual, expected }: Difference,
  found: readonly Difference[],
  printer: Printer,
): string | undefined {
  const { comparison } = found[0]!, { tolerance } = comparison.rules;
  // Without a tolerance, whole numbers are more often ids or bytes than measures.
  const areMeasures = tolerance !== undefined || found.length > MOST_LISTED &&
      found.some(({ actual }) => typeof actual === "number" && !Number.isInteger(actual));
  if (!areMeasures || found.some(({ order }) => order !== undefined)) return undefined;
  const { amount, largest } = numberErrors(actual, expected, comparison) ?? {};
  if (largest === undefined) return undefined;
  const print = (value: unknown): string => printer.line(value, 40);
  const place = cutToColumns(largest.path.map((key) => accessor(key, print)).join(""), 60);
  const how = tolerance === undefined
    ? "off"
    : `off by more than the tolerance of ${print(tolerance)}`;
  const [many, error] = amount === 1
    ? ["1 number is", "Its error"]
    : [`${amount} numbers are`, "The largest error"];
  return `${many} ${how}. ${error} is ${Number(largest.error.toPrecision(6))}, at ${place}: ` +
    `${print(largest.actual)} instead of ${print(largest.expected)}`;
}
