let character: RegExp | undefined;

/**
 * Splits text into what readers see as characters: a letter with its marks, an emoji with its
 * modifiers, a flag. `Intl.Segmenter` would do more, but differs by runtime and is not linear.
 */
export function charactersOf(text: string): string[] {
  character ??= new RegExp(
    "\\p{RI}{2}|[^](?:[\\p{M}\\p{Emoji_Modifier}\\u1160-\\u11ff\\u{e0020}-\\u{e007f}]|" +
      "\\u200d\\p{Extended_Pictographic})*",
    "gu",
  );
  return text.match(character) ?? [];
}
