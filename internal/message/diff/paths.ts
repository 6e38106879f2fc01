import type { Difference, Step } from "../../compare/explain/differences.ts";
import { leftOut } from "../values/escape.ts";
import { isIdentifier } from "../values/literals.ts";
import type { Print } from "../report.ts";

const MOST_STEPS = 16;
const MOST_PATTERNS = 3;
const METHOD_CALL =
  /^(?:(?:toJSON|valueOf|toString|toArray|keys|entries|peek|utcOffset|isUTC|locale|\[Symbol\.iterator\])\(\)|equals\(other\))$/;

export function stepsOf(path: Step | undefined): Step[] {
  const steps: Step[] = [];
  for (let step = path; step !== undefined; step = step.parent) steps.push(step);
  return steps.reverse();
}

/** `.name`, `["first name"]` or `[2]`. */
export function accessor(key: unknown, print: Print): string {
  return isIdentifier(key) ? `.${key}` : `[${print(key)}]`;
}

/** Whether `key` names what an instance shows through a method. */
export function isMethodCall(key: unknown): key is string {
  return typeof key === "string" && METHOD_CALL.test(key);
}

function stepText({ by, inActual }: Step, print: Print): string {
  if (by === "key") return `.get(${print(inActual)})`;
  if (by === "member") return inActual === undefined ? "" : `[item ${inActual}]`;
  return isMethodCall(inActual) ? inActual.replace(/^(?!\[)/, ".") : accessor(inActual, print);
}

/** `.lines[2].sku`. A path of more than `most` steps keeps its two ends. */
export function pathText(steps: readonly Step[], print: Print, most: number): string {
  const join = (part: readonly Step[]): string => part.map((s) => stepText(s, print)).join("");
  if (steps.length <= most) return join(steps);
  const [start, end] = [join(steps.slice(0, most / 2)), join(steps.slice(-most / 2))];
  return `${start} ${leftOut(steps.length - most, "step")} … ${end}`;
}

/** ", all at [*].price", where many differences are a few that each item of a list repeats. */
export function patternText(differences: readonly Difference[]): string {
  const patterns = new Set<string>();
  for (const { path } of differences) {
    const steps = stepsOf(path).map(({ by, inActual }) =>
      by === "field" && isIdentifier(inActual) ? `.${inActual}` : "[*]"
    );
    patterns.add(steps.join(""));
    if (patterns.size > MOST_PATTERNS || steps.length > MOST_STEPS) return "";
  }
  const text = [...patterns].join(" or ");
  const isTelling = patterns.size < differences.length && text.includes(".") && text.length < 80;
  return isTelling ? `, all at ${text}` : "";
}
