// The one table of libraries whose objects are not compared by their own keys, because those hold
// caches, or storage that depends on the object's history. An object is recognized only if it has
// every key that its row names, so a version that looks different is compared as any instance is.

import { peek } from "../../base/values.ts";
import { classOf, perClass } from "../classes.ts";

export interface Library {
  /** The keys by which an object is recognized. The first has to be on its prototype. */
  readonly marks: readonly PropertyKey[];
  readonly test?: (value: object) => boolean;
  /** The own keys that do not count. */
  readonly storage?: RegExp;
  /** The properties and `methods()` that are read in their place. */
  readonly parts?: readonly string[];
  /** How its items compare. A record's entries are its fields. */
  readonly items?: "list" | "bag" | "heap" | "entries" | "ordered entries" | "record";
  /** A result is iterable only for `yield*`. A text is printed by its conversions. */
  readonly role?: "result" | "text";
  /** For messages, where the package has minified it. */
  readonly className?: string;
  /** Whether `Class.from(value)` copies it, so that its iterator can drain the copy. */
  readonly copiesByFrom?: true;
}

const ALL = /^/;

const words = (text: string): string[] => text.split(" ").filter(Boolean);

/** A collection that its library marks with a special key. */
function marked(marks: PropertyKey | PropertyKey[], items: Library["items"] & string): Library {
  return { marks: [marks, Symbol.iterator].flat(), storage: ALL, items };
}

/** A value that is compared by its `parts` alone. */
function holder(marks: string, parts: string): Library {
  return { marks: words(marks), storage: ALL, parts: words(parts), role: "text" };
}

/** A collection without a mark, known by all its `storage` keys and its rarer `methods`. */
function unmarked(storage: string, methods: string, items: Library["items"] & string): Library {
  const keys = words(storage);
  return { marks: [...words(methods), ...keys], storage: RegExp(`^(${keys.join("|")})$`), items };
}

function mnemonist(storage: string, methods: string, items: Library["items"] & string): Library {
  const row = unmarked(`${storage} size`, `${methods} inspect`, items);
  return { ...row, marks: [...row.marks, Symbol.for("nodejs.util.inspect.custom")] };
}

/** Its fields are minified, and differently in each build. */
function sdsl(methods: string, items: Library["items"] & string): Library {
  return { marks: words(`${methods} empty size`), storage: /^(.|ee|HASH_TAG)$/, items };
}

const immutable = (name: string): string => `@@__IMMUTABLE_${name}__@@`;

/** Effect 4 marks with strings, and Effect 3 with symbols. Some marks are own keys. */
function effect(names: string, row: (marks: PropertyKey[]) => Library): Library[] {
  return words(names).flatMap((name) => [`~effect/${name}`, Symbol.for(`effect/${name}`)])
    .map((mark) => row(["pipe", mark]));
}

/** Methods that say whether two instances are equal. */
export const EQUALS_METHODS: readonly PropertyKey[] = [
  "equals",
  "~effect/Equal",
  Symbol.for("effect/Equal"),
];

const LOCALE = "locale numberingSystem";
const LRU = "capacity forward backward K V head tail items";

/** The first row that fits decides. */
const table = (): readonly Library[] => [
  // Immutable
  marked(immutable("RECORD"), "record"),
  marked([immutable("KEYED"), immutable("ORDERED")], "ordered entries"),
  marked(immutable("KEYED"), "entries"),
  // An endless range is compared by its keys, which hold its bounds.
  { ...marked(immutable("ORDERED"), "list"), test: (list) => peek(list, "size") !== Infinity },
  { ...marked(immutable("ITERABLE"), "bag"), test: (set) => peek(set, "size") !== Infinity },
  // Effect
  ...effect("Chunk List SortedSet", (marks) => marked(marks, "list")),
  ...effect("HashMap SortedMap Trie", (marks) => marked(marks, "entries")),
  ...effect("HashSet", (marks) => marked(marks, "bag")),
  ...effect("Effect Option Either Result Exit", (marks) => ({ marks, role: "result" })),
  // neverthrow, and other ports of Rust's Result and Option
  { marks: ["unwrapOr", "andThen", Symbol.iterator], role: "result" },
  // MobX, Vue and Preact's signals
  marked("isMobXObservableMap", "entries"),
  marked("isMobXObservableSet", "bag"),
  holder("isMobXObservableValue", "get()"),
  holder("value __v_isRef", "value"),
  {
    ...holder("brand", "peek()"),
    test: (signal) => peek(signal, "brand") === Symbol.for("preact-signals"),
  },
  // Luxon, Moment and Day.js
  holder("toISO isLuxonDateTime", `ts zone invalid ${LOCALE} outputCalendar`),
  holder("toISO isLuxonDuration", `values conversionAccuracy invalid ${LOCALE}`),
  holder("utcOffset _isAMomentObject", "valueOf() utcOffset() isUTC() locale() _z"),
  {
    ...holder("utcOffset $isDayjsObject", "valueOf() utcOffset() locale() $x"),
    className: "Dayjs",
  },
  // big.js, bignumber.js and decimal.js; long; bson; js-joda
  ...["toExponential plus times s e", "__isLong__", "_bsontype", "adjustInto query", "subtractFrom"]
    .map((marks): Library => ({ marks: words(marks), role: "text" })),
  // @std/data-structures
  {
    ...marked(words("drain peek toArray isEmpty"), "heap"),
    storage: /^$/,
    test: ({ constructor }) => constructor.name === "BinaryHeap" && "from" in constructor,
    copiesByFrom: true,
  },
  unmarked("", "peekKey peekPriority getPriority drain", "heap"),
  // quick-lru, sorted-btree, denque, double-ended-queue and heap-js
  { ...unmarked("", "__oldCache entriesAscending", "entries"), parts: ["maxSize", "maxAge"] },
  unmarked("_root _maxNodeSize _compare", "greedyClone nextHigherPair", "entries"),
  unmarked("_capacity _head _tail _capacityMask _list", "peekAt _growArray", "list"),
  {
    ...unmarked("_capacity _front", "_checkCapacity _resizeTo", "list"),
    storage: /^(_capacity|_length|_front|\d+)$/,
  },
  {
    ...unmarked("heapArray _invertedCompare", "pushpop _sortNodeDown", "heap"),
    storage: /^(heapArray|compare|_invertedCompare|_limit|offer|element|poll|removeAll)$/,
  },
  // js-sdsl
  sdsl("rBegin setElement lowerBound", "ordered entries"),
  sdsl("rBegin setElement", "entries"),
  sdsl("rBegin eraseElementByPos", "list"),
  sdsl("updateItem top toArray", "heap"),
  // mnemonist
  mnemonist("items offset", "enqueue entries", "list"),
  mnemonist("head tail", "first last entries", "list"),
  mnemonist("ArrayClass capacity items start", "peekFirst", "list"),
  mnemonist("ArrayClass capacity items comparator", "consume", "heap"),
  mnemonist("items comparator", "pushpop consume", "heap"),
  mnemonist("root mode", "prefixes find get", "entries"),
  mnemonist("root mode", "prefixes find", "bag"),
  unmarked(`${LRU} size deleted deletedSize`, "splayOnTop setpop", "entries"),
  unmarked(`${LRU} size`, "splayOnTop setpop", "entries"),
];

let libraries: readonly Library[] | undefined;

const rowsFor = perClass(({ members }) =>
  (libraries ??= table()).filter(({ marks }) => members.has(marks[0]!))
);

export function libraryOf(instance: object): Library | undefined {
  return rowsFor(classOf(instance)).find(({ marks, test }) =>
    marks.every((mark) => mark in instance) && test?.(instance) !== false
  );
}

/** jsdom keeps the machinery of each object, which leads to its whole window, under one symbol. */
export function isMachineryKey(instance: object, key: PropertyKey): boolean {
  return typeof key === "symbol" && key.description === "impl" && Symbol.toStringTag in instance;
}
