// Stands in for `@std/fmt/duration` in the npm build and where JSR is out of reach.

/** Writes "1m 5s 20ms", leaving out the units that are zero. */
export function format(milliseconds: number, _options: { ignoreZero: true }): string {
  const total = Math.abs(milliseconds);
  // Rounded a digit further than is shown, to drop the noise of binary fractions.
  const nanoseconds = Math.round(total % 1 * 1e7) / 10;
  const amounts: [number, string][] = [
    [total / 86_400_000, "d"],
    [total / 3_600_000 % 24, "h"],
    [total / 60_000 % 60, "m"],
    [total / 1000 % 60, "s"],
    [total % 1000, "ms"],
    [nanoseconds / 1000 % 1000, "µs"],
    [nanoseconds % 1000, "ns"],
  ];
  return amounts
    .filter(([amount]) => amount >= 1)
    .map(([amount, unit]) => Math.floor(amount) + unit)
    .join(" ");
}
