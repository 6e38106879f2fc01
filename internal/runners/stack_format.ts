// Reads the stacks of V8 and Bun, "    at name (place)", and of Firefox and Safari, "name@place".

const V8_FRAME = /^\s+at /;
const OTHER_FRAME = /(?:^[^@\t]*@|^\w+:\/\/).*:\d+:\d+$|\[native code\]$/;

export interface Stack {
  /** The name and message, where the stack starts with them. */
  readonly head: readonly string[];
  readonly frames: readonly string[];
}

/** Only the last lines count as frames, since a message may hold lines that look like them. */
export function parseStack(stack: unknown): Stack {
  const lines = String(stack ?? "").trimEnd().split("\n");
  const frame = V8_FRAME.test(lines.at(-1)!) ? V8_FRAME : OTHER_FRAME;
  const start = lines.findLastIndex((line) => !frame.test(line)) + 1;
  return { head: lines.slice(0, start), frames: lines.slice(start) };
}

/** "file:line:column". */
export function placeOf(frame: string): string {
  if (!V8_FRAME.test(frame)) return frame.replace(/^[^@:]*@/, "");
  const text = frame.replace(V8_FRAME, "");
  return / \((.*)\)$/.exec(text)?.[1] ?? text.replace(/^async /, "");
}

let ownPlaces: string[] | undefined;

/** The prefixes of the library's paths: three folders for the source, or one for the npm build. */
function findOwnPlaces(): string[] {
  const here = placeOf(parseStack(new Error().stack).frames[0] ?? "");
  const root = /^(.*)internal([\\/])runners\2[^\\/]*$/.exec(here);
  return root === null
    ? /^.*[\\/]/.exec(here) ?? []
    : ["internal", "checks", "catalogue"].map((folder) => root[1] + folder + root[2]);
}

/** Whether a frame is the library's. In one bundle with the tests, their frames count too. */
export function isOwnFrame(frame: string): boolean {
  const place = placeOf(frame);
  return (ownPlaces ??= findOwnPlaces()).some((start) => place.startsWith(start));
}
