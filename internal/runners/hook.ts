/** Throws if a test left work unfinished, such as a check that was never awaited. */
export type Audit = () => void;

/** A way to run an audit at the end of the running test, or of its file. */
export interface Hook {
  /** Identifies the test, file or process. Each owner gets one audit. */
  readonly owner: object;
  /** Throws if the runner accepts no hook at this point. */
  install(audit: Audit): void;
}

/** Runs an audit for a runner that takes errors as data. */
export function errorsOf(audit: Audit | undefined): Error[] {
  try {
    audit?.();
    return [];
  } catch (error) {
    return [error as Error];
  }
}

/** The same, in a form that can be sent to another process. */
export function plainErrorsOf(audit: Audit): object[] {
  return errorsOf(audit).map(({ name, message, stack }) => ({ name, message, stack }));
}

/** Calls `listener` after each assignment to a property. For runners that have no event for it. */
export function afterSetting<Owner extends object, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  listener: (value: Owner[Key], previous: Owner[Key]) => void,
): void {
  // Another copy of the library may be listening too.
  const other = Object.getOwnPropertyDescriptor(owner, key)?.set;
  let current = owner[key];
  Object.defineProperty(owner, key, {
    configurable: true,
    enumerable: true,
    get: () => current,
    set(value: Owner[Key]): void {
      const previous = current;
      current = value;
      other?.(value);
      listener(value, previous);
    },
  });
}
