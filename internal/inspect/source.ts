// What the source of a class tells about its state. JavaScript offers no other way to learn that
// an object has private fields, or that iterating it would empty it.

/** The methods, getters and other properties that users' classes put on a prototype chain. */
export type Members = ReadonlyMap<PropertyKey, unknown>;

// `this.#field` but not `this.#method(`.
const PRIVATE_FIELD = /[\w)\]?]\.(#[^\s\x21-\x23\x25-\x2f:-@[-^`{-~]+)(?![\w$(])/g;
const COMPILED_PRIVATE_FIELD = /__private[AG]|lassPrivateField|_class_private_field/;
const WEAK_MAP_USE = /\.(?:get\(this\)|set\(this,)/;
const HANDS_OVER = /(?<![\w$]|[^.]\.)(?!if|super|String)[\w$]+\)?\(this[,)]/;
const CLOCK_OR_CHANCE = /\.now\(\)|new Date(?:\(\)|[^(\w])|\.random\w*\(/;
const ASSIGNMENT = /\bthis(?:\.[\w$]+|\[[\w$]+\])\s*(?:\?\?|\|\|)?=(?!=)/;
const OWN_MEMBER = /\b(?:_?this\d*|self)(?:\.(#?[\w$]+)|\[Symbol\.(iterator)\])/g;

export function sourceOf(code: unknown): string {
  return typeof code === "function" ? Function.prototype.toString.call(code) : "";
}

export function privateFieldsIn(source: string): Set<string> {
  return new Set(Array.from(source.matchAll(PRIVATE_FIELD), (found) => found[1]!));
}

export function usesPrivateField(source: string): boolean {
  return source.search(PRIVATE_FIELD) >= 0 || COMPILED_PRIVATE_FIELD.test(source);
}

export function usesWeakMap(source: string): boolean {
  return WEAK_MAP_USE.test(source);
}

/** Whether the constructor and one of the `showing` members both hand the instance to a function. */
export function usesStoreFunction(
  Class: unknown,
  members: Members,
  showing: readonly PropertyKey[],
): boolean {
  if (!HANDS_OVER.test(trace(members, showing).source)) return false;
  let constructor = sourceOf(Class);
  for (const member of members.values()) constructor = constructor.replace(sourceOf(member), "");
  return HANDS_OVER.test(constructor);
}

/** The source of the `starts`, and of the members that they call in turn, and the keys they use. */
export function trace(
  members: Members,
  starts: Iterable<PropertyKey>,
): { source: string; keys: Set<PropertyKey> } {
  const keys = new Set(starts);
  let source = "";
  for (const key of keys) {
    const code = sourceOf(members.get(key));
    source += code;
    for (const [, name] of code.matchAll(OWN_MEMBER)) keys.add(name ?? Symbol.iterator);
  }
  return { source, keys };
}

/** Whether a method, or one that it calls, stores something under a key of the instance. */
export function writesKey(members: Members, method: PropertyKey): boolean {
  return ASSIGNMENT.test(trace(members, [method]).source);
}

/** Whether what a getter or a method gives depends on the clock or on chance. */
export function isVolatile(members: Members, key: PropertyKey): boolean {
  return CLOCK_OR_CHANCE.test(trace(members, [key]).source);
}

/** Whether a name is marked, or minified, as something that callers are not to use. */
export function looksInternal(key: PropertyKey): boolean {
  return typeof key !== "string" || /^[_$]|_$|^(?!id$|at$|to$)[a-z][a-z\d]?$/i.test(key);
}
