// Values for the tables of calls. They use no module of a runtime, so that they can be bundled.

export function spyOf(args, value, type = "return") {
  return Object.assign(() => {}, { mock: { calls: [args], results: [{ type, value }] } });
}

export function errorOf(code) {
  try {
    code();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

export const raising = (error) => () => {
  throw error;
};

export const red = (text) => `\x1b[31m${text}\x1b[39m`;
export const bytes = (text) => new TextEncoder().encode(text);
export const later = (value) => Promise.resolve(value);
export const suppressing = (error, suppressed) =>
  Object.assign(new Error("disposal"), { error, suppressed });

export const user = { user: { password: "x" }, roles: [{ name: "admin" }] };
export const stock = new Map([["tea", 3]]);
export const rows = [{ id: 1, name: "ann" }, { id: 2, name: "bob" }];
export const coded = Object.assign(new Error(red("disk") + " full"), { code: "E_FULL" });
export const aged = (...ages) => ages.map((age) => ({ age }));

export class Cart {}

export class Store {
  data = { tea: 3 };
  get = (key) => this.data[key];
  has = raising(new Error("has was called"));
}

export function* lazily() {
  yield 1;
}
