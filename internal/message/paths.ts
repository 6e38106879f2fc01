import type { Step } from "../compare/differences.ts";
import { isIdentifier } from "./literals.ts";
import type { Print } from "./report.ts";

const MOST_STEPS = 16;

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
  return key === "toJSON()" || key === "valueOf()" || key === "toString()";
}

function stepText({ by, inActual }: Step, print: Print): string {
  if (by === "key") return `.get(${print(inActual)})`;
  if (by === "member") return inActual === undefined ? "" : `[item ${inActual}]`;
  return isMethodCall(inActual) ? `.${inActual}` : accessor(inActual, print);
}

/** `.lines[2].sku`. A very long path keeps its two ends. */
export function pathText(steps: readonly Step[], print: Print): string {
  const join = (part: readonly Step[]): string => part.map((s) => stepText(s, print)).join("");
  if (steps.length <= MOST_STEPS) return join(steps);
  const ends = MOST_STEPS / 2;
  return `${join(steps.slice(0, ends))} … ${steps.length - MOST_STEPS} more … ${
    join(steps.slice(-ends))
  }`;
}
