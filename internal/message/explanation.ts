// What a comparison tells `compose` besides plain lines of detail.

import { withoutColour } from "./colour.ts";
import type { Focus } from "./draft.ts";
import type { MessageParts } from "./report.ts";
import { MESSAGE_ROWS, type View } from "./screen.ts";

export interface Explanation {
  /** The lines that go above two small values. */
  readonly above?: readonly string[];
  /** The lines that stand in place of two large ones, in at most `rows` rows. */
  readonly alone?: (rows: number) => View;
  /** Whether even small values would only repeat those lines. */
  readonly isEnough?: boolean;
  /** Whether the two values differ as wholes, and not in parts. */
  readonly isAtRoot?: boolean;
  /** The parts that differ, in the checked and in the expected value. */
  readonly marks?: readonly [checked: readonly Focus[], expected: readonly Focus[]];
}

/** Kept by the details, so that a check which gives other details is taken at its word. */
const explanations = new WeakMap<object, Explanation>();

export function explained(explanation: Explanation): Pick<MessageParts, "details"> {
  const lines = explanation.above ?? explanation.alone?.(MESSAGE_ROWS - 3).lines ?? [];
  const details = lines.map(withoutColour);
  explanations.set(details, explanation);
  return { details };
}

export function explanationOf({ details }: MessageParts): Explanation | undefined {
  return details && explanations.get(details);
}
