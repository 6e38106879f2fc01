import { format } from "@std/fmt/duration";

/** "1s 500ms". The sign is dropped. */
export function duration(milliseconds: number): string {
  return format(Math.abs(milliseconds), { ignoreZero: true }) || "0ms";
}
