import { type Rules, STRICT } from "../compare/rules.ts";
import { type Style, USUAL_STYLE } from "../message/style.ts";

/** How a chain compares and prints. */
export interface Settings {
  readonly rules: Rules;
  readonly style: Style;
}

export const USUAL_SETTINGS: Settings = { rules: STRICT, style: USUAL_STYLE };
