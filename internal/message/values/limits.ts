// How much of a value may be written. Each list runs from generous to terse.

export interface Limits {
  readonly items: number;
  readonly depth: number;
  readonly text: number;
  /** How many levels along the focus do not count towards `depth`. */
  readonly focus: number;
  /** Keeps the first fields, not those that identify a record, and writes a bare "… 3 more". */
  readonly isPlain?: boolean;
  /** If given, each top-level part is written on one line of this many characters. */
  readonly partRoom?: number;
}

export const GRADUAL: readonly Limits[] = [
  { items: 100, depth: 40, text: 1000, focus: 40 },
  { items: 30, depth: 8, text: 400, focus: 30 },
  { items: 11, depth: 4, text: 120, focus: 20 },
  { items: 11, depth: 1, text: 80, focus: 12 },
  { items: 5, depth: 3, text: 80, focus: 12 },
  { items: 5, depth: 1, text: 60, focus: 12 },
  { items: 4, depth: 1, text: 40, focus: 8 },
  { items: 3, depth: 1, text: 40, focus: 8 },
  { items: 2, depth: 1, text: 40, focus: 8 },
  { items: 1, depth: 1, text: 20, focus: 4 },
  { items: 1, depth: 0, text: 10, focus: 0 },
];

/** The same in finer steps, since a line has little room and each part that it keeps counts. */
export const ON_A_LINE: readonly Limits[] = [
  ...GRADUAL.slice(0, 3),
  ...[11, 8, 6, 5, 4, 3, 2].flatMap((items) => [
    { items, depth: 3, text: 60, focus: 12 },
    { items, depth: 2, text: 40, focus: 12 },
    { items, depth: 1, text: 40, focus: 8 },
  ]),
  ...GRADUAL.slice(-2),
];

/** For the values in a custom check's sentence, which its author tests letter for letter. */
export const PLAIN: readonly Limits[] = [
  ...GRADUAL.slice(0, 3),
  { items: 5, depth: 3, text: 80, focus: 12 },
  { items: 5, depth: 2, text: 60, focus: 12 },
  { items: 3, depth: 1, text: 40, focus: 8 },
  { items: 1, depth: 1, text: 20, focus: 4 },
].map((limits) => ({ ...limits, isPlain: true }));

/** The whole value, or else only its outermost level. */
export const BRIEF: readonly Limits[] = [GRADUAL[0]!, { ...GRADUAL[0]!, depth: 0, text: 30 }];

/** The most characters that a value takes in full. */
export const FULL_ROOM = 1_000_000;
export const FULL: Limits = { items: FULL_ROOM, depth: 200, text: FULL_ROOM, focus: 0 };

/** The generous limits, and then a row for each of as many top-level parts as `rows` may hold. */
export function byRows(rows: number): Limits[] {
  // The brackets take two rows, and what is left out up to two.
  const parts = [rows - 2, rows - 3, rows - 4].filter((items) => items > 0);
  return [
    // One long text gets only a few rows.
    { ...GRADUAL[0]!, text: 300 },
    ...parts.map((items) => ({ items, depth: 1, text: 80, focus: 12, partRoom: 100 })),
  ];
}
