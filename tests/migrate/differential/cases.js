// Makes the module of a library's assertions, which is then run as it is and converted.

import { LIBRARIES } from "./forms.js";
import { NAMES, POOLS } from "./values.js";

/** A small seeded generator, since the runs inside each runner must not need a package. */
export function sampler(seed) {
  const next = () => (seed = seed * 48271 % 2147483647) / 2147483647;
  return (list, count) =>
    list.map((item) => [next(), item]).sort(([a], [b]) => a - b).slice(0, count)
      .map(([, item]) => item);
}

function choicesOf(form) {
  const [group, choices] = /«(.*?)»/.exec(form) ?? [];
  if (group === undefined) return [form];
  return choices.split("|").flatMap((choice) => choicesOf(form.replace(group, () => choice)));
}

/** `holes` has, for each hole, its pool and perhaps the text that is written out in it. */
function caseOf(form, holes) {
  let index = -1;
  const code = form.replace(/\$\w+/g, () => holes[++index].text ?? `hidden(${index})`);
  return { form, code, holes };
}

/** `width` is how many values of each pool are written out. */
export function casesOf(library, width) {
  const sample = sampler(1);
  return LIBRARIES[library].forms.trim().split(/\n\s*/).flatMap(choicesOf).flatMap((form) => {
    const [first, ...others] = form.match(/(?<=\$)\w+/g).map((pool) => ({ pool }));
    const columns = others.map(({ pool }) => sample(POOLS[pool], width));
    const written = Array.from(
      { length: Math.max(0, ...columns.map(({ length }) => length)) },
      (_, row) =>
        others.map(({ pool }, at) => ({ pool, text: columns[at][row % columns[at].length] })),
    );
    return [others, ...written].map((holes) => caseOf(form, [first, ...holes]));
  });
}

/** `values` is the specifier by which the module can import values.js. */
export function moduleOf(library, cases, values) {
  return `${LIBRARIES[library].header}
import { ${Object.keys(NAMES).join(", ")} } from ${JSON.stringify(values)};
export { fn };
export const bodies = [], given = [];
const hidden = (index) => given[index], test = (body) => bodies.push(body);
${cases.map(({ code }) => `test(async () => { ${code}; });`).join("\n")}
`;
}
