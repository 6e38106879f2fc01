// What the built-in checks need to word their messages, beyond the builder's templates.

export { count } from "../base/values.ts";
export { nameOfClass } from "../inspect/classes.ts";
export { inSentence, joinedDetails, listed, withInner } from "../message/details.ts";
export { differenceDetails } from "../message/diff/difference_report.ts";
export { accessor } from "../message/diff/paths.ts";
export { LINE_END } from "../message/diff/line_diff.ts";
export { firstDifference } from "../message/diff/spans.ts";
export {
  foldCase,
  positionIn,
  soleDifference,
  withoutEscapes,
} from "../message/diff/text_difference.ts";
export { detailsOfFailure } from "../message/failure.ts";
export { nearestKeyNote, nearNameIndex } from "../message/hints/near_names.ts";
export { withoutColour } from "../message/layout/colour.ts";
export { kindInWords } from "../message/nouns.ts";
export { duration } from "../message/values/duration.ts";
export { clip, quoteWindow } from "../message/values/escape.ts";
