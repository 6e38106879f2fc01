// Stands in for `@std/fmt/colors` in the npm build and where JSR is out of reach.

const isOff = (globalThis as { Deno?: { noColor: boolean } }).Deno?.noColor === true;

function paint(colour: number, text: string): string {
  return isOff ? text : `\x1b[${colour}m${text}\x1b[39m`;
}

export function red(text: string): string {
  return paint(31, text);
}

export function green(text: string): string {
  return paint(32, text);
}

export function stripAnsiCode(text: string): string {
  // deno-lint-ignore no-control-regex
  return text.replace(/\x1b\[[\d;]*m/g, "");
}
