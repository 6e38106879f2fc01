// The only module that reads source text. JavaScript has no other way to tell that a class has
// private state, or that running one of its methods would change the instance.

/** The methods, getters and other properties that users' classes put on a prototype chain. */
export type Members = ReadonlyMap<PropertyKey, unknown>;

/** A comment, a string, a pattern where no division can stand, a brace, or a template's start. */
const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\/(?<=(?:[(,=:[!&|?{};>]|return)\s*\/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\/|[{}`]/g;
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^`\\$])*(`|\$\{)?/y;

// `this.#field`, but not `this.#method(`.
const PRIVATE_FIELD = /\.#[^\s\x21-\x23\x25-\x2f:-@[-^`{-~]+(?![\w$(])/;
const COMPILER_HELPER = /__private[AG]|lassPrivateField|_class_private_field/;
const WEAK_MAP_USE = /\.(?:get\(this\)|set\(this,)/;
const PASSES_THIS = /(?<![\w$]|[^.]\.)(?!if|super|String)[\w$]+\)?\(this[,)]/;
const HELPER_CALL = /(?<![\w$.])([\w$]+)\((?:this,\s*([\w$]+)(?=[,)])|([\w$]+),\s*this\b)/g;
const OWN_MEMBER = /\b(?:_?this\d*|self)(?:\.(#?[\w$]+)|\[Symbol\.(iterator)\])/g;
/** `this.#field`, also as compilers write it: `get(this, field)`. */
const FIELD = String.raw`(?:this\.#?[\w$]+|[\w$]+\(this,[^()]+\))`;
const TAKES_ITEMS = new RegExp(
  String.raw`(?:this|${FIELD})\.(?:shift|pop|dequeue|poll|take|next)\(|` +
    String.raw`this\.#?[\w$]+\s*(?:\+\+|--|[+-]=)|(?:\+\+|--)this\.|\(this,\s*[\w$]+\)\._\+\+`,
);
const GIVES_STORED_ITERATOR = new RegExp(String.raw`^[^{*]*\{\s*return (?:this|${FIELD})[;\s]*\}$`);

function sourceOf(code: unknown): string {
  return typeof code === "function" ? Function.prototype.toString.call(code) : "";
}

export function isNative(Class: unknown): boolean {
  return /\[native code\]\s*\}\s*$/.test(sourceOf(Class));
}

/** A function's source without its comments, strings, patterns and the text of its templates. */
function codeOf(member: unknown): string {
  const source = sourceOf(member), opened: string[] = [];
  let code = "", end = TOKEN.lastIndex = 0;
  for (let found; (found = TOKEN.exec(source)) !== null; end = TOKEN.lastIndex) {
    const [token] = found;
    code += source.slice(end, found.index);
    if (token === "`" || (token === "}" && opened.pop() === "${")) {
      TEMPLATE_TEXT.lastIndex = TOKEN.lastIndex;
      if (TEMPLATE_TEXT.exec(source)![1] === "${") opened.push("${");
      TOKEN.lastIndex = TEMPLATE_TEXT.lastIndex;
    } else if (token === "{") opened.push(token);
    code += token === "{" || token === "}" ? token : " ";
  }
  return code + source.slice(end);
}

/** The code of the members under `keys`, and of those that they use in turn. */
function codeReachedFrom(members: Members, keys: Iterable<PropertyKey>): string {
  const reached = new Set(keys);
  let all = "";
  for (const key of reached) {
    const code = codeOf(members.get(key));
    all += code;
    for (const [, name] of code.matchAll(OWN_MEMBER)) reached.add(name ?? Symbol.iterator);
  }
  return all;
}

/**
 * "certain" for `#fields`, however they are compiled, and for a getter that reads a WeakMap.
 * "possible" where the class hands `this` to a WeakMap or to functions that may keep its state.
 */
export function privateStateOf(
  Class: unknown,
  members: Members,
  getters: readonly PropertyKey[],
  conversions: readonly PropertyKey[],
): "certain" | "possible" | undefined {
  const methods = Array.from(members.values(), codeOf), ofMethods = methods.join();
  const constructor = methods.reduce((rest, method) => rest.replace(method, ""), codeOf(Class));
  const all = constructor + ofMethods;
  const isCertain = PRIVATE_FIELD.test(all) || COMPILER_HELPER.test(all) ||
    hasMinifiedField(constructor, ofMethods) ||
    getters.some((key) => WEAK_MAP_USE.test(codeOf(members.get(key))));
  if (isCertain) return "certain";
  const showing = [...getters, ...conversions, Symbol.iterator];
  const isPossible = WEAK_MAP_USE.test(constructor) ||
    (PASSES_THIS.test(constructor) &&
      PASSES_THIS.test(showing.map((key) => codeOf(members.get(key))).join())) ||
    (/\.set\(this,/.test(ofMethods) && WEAK_MAP_USE.test(codeReachedFrom(members, showing)));
  return isPossible ? "possible" : undefined;
}

/**
 * Compiled and minified, a `#field` is a name that the constructor gives to one helper beside
 * `this`, and uses for nothing else, and that a method gives to another helper.
 */
function hasMinifiedField(constructor: string, methods: string): boolean {
  const usesIn = (code: string): (readonly [helper: string, field: string])[] =>
    Array.from(code.matchAll(HELPER_CALL), (call) => [call[1]!, (call[2] ?? call[3])!]);
  const otherWords = new Set(constructor.replace(HELPER_CALL, "").split(/[^\w$]+/));
  const inMethods = usesIn(methods);
  return usesIn(constructor).some(([helper, field]) =>
    !otherWords.has(field) && inMethods.some((use) => use[0] !== helper && use[1] === field)
  );
}

/** Whether a member can reach private state at all: `toString() { return "hidden"; }` cannot. */
export function usesThis(member: unknown): boolean {
  return /\b(?:this|super)\b/.test(codeOf(member));
}

/** Whether a method ends in `return this`, as one of a builder does after changing it. */
export function returnsThis(method: unknown): boolean {
  return /\breturn\b(?:[^;]*,)?\s*this[;\s]*\}$/.test(codeOf(method));
}

export function isEmptiedByIteration(members: Members): boolean {
  return GIVES_STORED_ITERATOR.test(codeOf(members.get(Symbol.iterator))) ||
    TAKES_ITEMS.test(codeReachedFrom(members, [Symbol.iterator]));
}
