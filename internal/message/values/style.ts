/** A class, and the function that gives the text of one of its instances in messages. */
export type ClassPrinter<Instance = never> = readonly [
  { readonly prototype: Instance },
  (instance: Instance) => string,
];

/** How the values of a message print. */
export interface Style {
  readonly printers: readonly ClassPrinter[];
  /** Whether values print whole, to be pasted. */
  readonly isInFull: boolean;
  /** Whether the runner is asked for its own diff too. */
  readonly hasRunnerDiff: boolean;
}

export const USUAL_STYLE: Style = { printers: [], isInFull: false, hasRunnerDiff: false };
