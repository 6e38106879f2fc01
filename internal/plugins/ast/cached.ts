/**
 * Wraps a question about an object, such as a file or a node, so that it is answered once for each.
 * The rules ask at every assertion, so without this a file of n assertions would take n² steps.
 */
export function cached<Key extends object, Rest extends unknown[], Answer>(
  ask: (key: Key, ...rest: Rest) => Answer,
): typeof ask {
  const answers = new WeakMap<Key, Answer>();
  return (key, ...rest) => {
    if (!answers.has(key)) answers.set(key, ask(key, ...rest));
    return answers.get(key)!;
  };
}
