// Runs each assertion before and after its conversion, on the same values, and compares the verdicts.

import { sampler } from "./cases.js";
import { DIFFERENCES } from "./differences.js";
import { NAMES, POOLS } from "./values.js";

function makerFor(fn) {
  const spy = (body, ...calls) => {
    const made = fn(body);
    for (const args of calls) {
      try {
        made(...args);
      } catch { /* The spy has recorded it. */ }
    }
    return made;
  };
  const names = { ...NAMES, spy }, makers = new Map();
  return (text) => {
    if (!makers.has(text)) makers.set(text, new Function(...Object.keys(names), `return ${text};`));
    return makers.get(text)(...Object.values(names));
  };
}

/** Besides a sample, the checked value is always tried as a twin of the last expected one. */
function* textsFor([first, ...others], sample, width) {
  const isOpen = others.some(({ text }) => text === undefined);
  for (let round = 0; round < (isOpen ? Math.min(width, 60) : 1); round += 4) {
    const expected = others.map(({ pool, text }) => text ?? sample(POOLS[pool], 1)[0]);
    const twin = POOLS[first.pool].filter((text) => text === expected.at(-1));
    for (const text of [...twin, ...sample(POOLS[first.pool], width)]) yield [text, ...expected];
  }
}

async function passes({ bodies, given }, index, values) {
  given.splice(0, Infinity, ...values);
  return await bodies[index]().then(() => true, () => false);
}

/**
 * `width` is how many values each case is tried on. With `isStrict`, a test may also turn red.
 * It gives the changes of verdict that no row of the manual's table explains, and the rows that did.
 */
export async function compare({ library, cases, width, isStrict }, before, after) {
  const sample = sampler(2), make = makerFor(before.fn), unexplained = [], rows = new Set();
  let runs = 0;
  for (const [index, { form, code, holes }] of cases.entries()) {
    if (`${before.bodies[index]}` === `${after.bodies[index]}`) continue;
    for (const texts of textsFor(holes, sample, width)) {
      const was = await passes(before, index, texts.map(make));
      const is = await passes(after, index, texts.map(make));
      runs++;
      if (was === is || (isStrict && was)) continue;
      const [actual, ...expected] = texts.map(make), turns = is ? "green" : "red";
      const change = { library, form, code, turns, actual, expected, texts };
      const row = DIFFERENCES.find((it) => it.turns.includes(turns) && it.explains(change));
      if (row) rows.add(row.name);
      else unexplained.push({ form, code, turns, texts });
    }
  }
  return { runs, unexplained, rows: [...rows] };
}
