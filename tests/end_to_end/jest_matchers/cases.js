// Calls of every matcher of three packages, as source text for a test file under jsdom. Each is
// "matcher(arguments)" with a value that passes and one that fails.

export const PAGE = `
  <form id="form">
    <label for="name">Name</label>
    <input id="name" name="name" value="Ann" required placeholder="Yours" aria-describedby="help">
    <input id="bad" name="age" type="number" value="3" aria-invalid="true" aria-errormessage="error">
    <input id="box" name="news" type="checkbox" checked>
    <input id="mixed" type="checkbox" aria-checked="mixed">
    <p id="help" title="Hint" data-testid="help">Your <b>full</b> name</p>
    <p id="error" role="alert">Too young</p>
    <img alt="Logo">
    <button id="save" class="big busy" style="color: red" aria-pressed="true" disabled>Save</button>
    <button id="half" aria-pressed="mixed">Bold</button>
  </form>
  <form id="other"></form>
  <div id="empty" hidden></div>`;

export const HELPERS = `
  const $ = (id) => document.getElementById(id);
  const selected = (end) => ($("name").setSelectionRange(0, end), $("name"));
  const focused = (id) => ($(id).focus(), $(id));
  const called = (...lists) => { const spy = jest.fn(); for (const list of lists) spy(...list); return spy; };
  const early = called([]), middle = called([]), late = called([]);
  const rejected = () => { const promise = Promise.reject(new Error("no")); promise.catch(() => {}); return promise; };
  let count = 0;
  class Point { x = 1; }`;

const QUERIES = {
  AltText: '"Logo"',
  DisplayValue: '"Ann"',
  LabelText: '"Name"',
  PlaceholderText: '"Yours"',
  Role: '"button", { name: "Save" }',
  TestId: '"help"',
  Text: "/young/",
  Title: '"Hint"',
};

const JEST_DOM = [
  ["toAppearAfter($('help'))", "$('save')", "$('name')"],
  ["toAppearBefore($('help'))", "$('name')", "$('save')"],
  ["toBeChecked()", "$('box')", "$('mixed')"],
  ["toBeDisabled()", "$('save')", "$('half')"],
  ["toBeEmpty()", "$('empty')", "$('help')"],
  ["toBeEmptyDOMElement()", "$('empty')", "$('help')"],
  ["toBeEnabled()", "$('half')", "$('save')"],
  ["toBeInTheDOM($('form'))", "$('save')", "$('empty')"],
  ["toBeInTheDocument()", "$('save')", "document.createElement('p')"],
  ["toBeInvalid()", "$('bad')", "$('name')"],
  ["toBePartiallyChecked()", "$('mixed')", "$('box')"],
  ["toBePartiallyPressed()", "$('half')", "$('save')"],
  ["toBePressed()", "$('save')", "$('half')"],
  ["toBeRequired()", "$('name')", "$('bad')"],
  ["toBeValid()", "$('name')", "$('bad')"],
  ["toBeVisible()", "$('save')", "$('empty')"],
  ["toContainElement($('save'))", "$('form')", "$('other')"],
  ["toContainHTML('<b>full</b>')", "$('help')", "$('error')"],
  ["toHaveAccessibleDescription(expect.stringContaining('full'))", "$('name')", "$('bad')"],
  ["toHaveAccessibleErrorMessage('Too young')", "$('bad')", "$('name')"],
  ["toHaveAccessibleName('Save')", "$('save')", "$('half')"],
  ["toHaveAttribute('type', expect.stringMatching(/^n/))", "$('bad')", "$('box')"],
  ["toHaveClass('busy', /^b/)", "$('save')", "$('half')"],
  ["toHaveClass('busy big', { exact: true })", "$('save')", "$('half')"],
  ["toHaveDescription('Your full name')", "$('name')", "$('bad')"],
  ["toHaveDisplayValue('Ann')", "$('name')", "$('bad')"],
  ["toHaveErrorMessage('Too young')", "$('bad')", "$('name')"],
  ["toHaveFocus()", "focused('name')", "$('save')"],
  ["toHaveFormValues({ name: 'Ann', age: 3, news: true })", "$('form')", "$('other')"],
  ["toHaveRole('button')", "$('save')", "$('help')"],
  ["toHaveSelection('An')", "selected(2)", "selected(1)"],
  ["toHaveStyle('display: none')", "$('empty')", "$('save')"],
  ["toHaveTextContent(/full name/)", "$('help')", "$('error')"],
  ["toHaveValue(3)", "$('bad')", "$('name')"],
  ...Object.entries(QUERIES).flatMap(([by, args]) =>
    ["Any", "One"].map((
      amount,
    ) => [`toContain${amount}By${by}(${args})`, "$('form')", "$('other')"])
  ),
];

const JEST_EXTENDED = [
  ["fail('why')", undefined, "1"],
  ["pass('why')", "1", undefined],
  ["toBeAfter(new Date(5))", "new Date(6)", "new Date(5)"],
  ["toBeAfterOrEqualTo(new Date(5))", "new Date(5)", "new Date(4)"],
  ["toBeArray()", "[]", "{}"],
  ["toBeArrayOfSize(1)", "[0]", "[]"],
  ["toBeBefore(new Date(5))", "new Date(4)", "new Date(5)"],
  ["toBeBeforeOrEqualTo(new Date(5))", "new Date(5)", "new Date(6)"],
  ["toBeBetween(new Date(1), new Date(3))", "new Date(2)", "new Date(4)"],
  ["toBeBigInt()", "1n", "1"],
  ["toBeBoolean()", "false", "0"],
  ["toBeDate()", "new Date(0)", "0"],
  ["toBeDateString()", "'2031-05-06'", "'tea'"],
  ["toBeEmpty()", "{}", "new Set([1])"],
  ["toBeEmptyObject()", "{}", "[]"],
  ["toBeEven()", "2", "1"],
  ["toBeExtensible()", "{}", "Object.freeze({})"],
  ["toBeFalse()", "false", "0"],
  ["toBeFinite()", "1", "Infinity"],
  ["toBeFrozen()", "Object.freeze({})", "{}"],
  ["toBeFunction()", "() => {}", "{}"],
  // Its global pattern keeps its place after a match, and a call that finds none resets it.
  ["toBeHexadecimal()", "(expect('').not.toBeHexadecimal(), '#abc')", "'#xyz'"],
  ["toBeInRange(1, 3)", "[1, 2]", "[1, 4]"],
  ["toBeInteger()", "1", "1.5"],
  ["toBeNaN()", "NaN", "1"],
  ["toBeNegative()", "-1", "0"],
  ["toBeNil()", "null", "0"],
  ["toBeNumber()", "1", "'1'"],
  ["toBeObject()", "{}", "[]"],
  ["toBeOdd()", "1", "2"],
  ["toBeOneOf([1, { x: 1 }])", "new Point()", "{ x: 2 }"],
  ["toBeOneOf([expect.any(String)])", "'tea'", "1"],
  ["toBePositive()", "1", "0"],
  ["toBeSealed()", "Object.seal({})", "{}"],
  ["toBeString()", "''", "1"],
  ["toBeSymbol()", "Symbol()", "''"],
  ["toBeTrue()", "true", "1"],
  ["toBeValidDate()", "new Date(0)", "new Date(NaN)"],
  ["toBeWithin(1, 3)", "1", "3"],
  ["toChange(() => count)", "() => count++", "() => {}"],
  ["toChangeBy(() => count, 2)", "() => count += 2", "() => count++"],
  ["toChangeTo(() => count, -1)", "(count = 0, () => count = -1)", "() => count = 7"],
  ["toContainAllEntries([['a', [1]]])", "{ a: [1] }", "{ a: [1], b: 2 }"],
  ["toContainAllKeys(['a'])", "{ a: 1 }", "{ a: 1, b: 2 }"],
  ["toContainAllValues([[1]])", "{ a: [1] }", "{ a: [1], b: 2 }"],
  ["toContainAnyEntries([['a', 1], ['b', 2]])", "{ a: 1 }", "{ a: 2 }"],
  ["toContainAnyKeys(['a', 'b'])", "{ a: 1 }", "{ c: 1 }"],
  ["toContainAnyValues([1, 2])", "{ a: 1 }", "{ a: 3 }"],
  ["toContainEntries([['a', 1]])", "{ a: 1, b: 2 }", "{ a: 2 }"],
  ["toContainEntry(['a', { b: 1 }])", "{ a: { b: 1, c: undefined } }", "{ a: { b: 2 } }"],
  ["toContainKey('a')", "{ a: 1 }", "{ b: 1 }"],
  ["toContainKeys(['a'])", "{ a: 1, b: 2 }", "{ b: 1 }"],
  ["toContainValue(new Date(1))", "{ a: new Date(1) }", "{ a: new Date(2) }"],
  ["toContainValues([1])", "{ a: 1, b: 2 }", "{ b: 2 }"],
  ["toEndWith('a')", "'tea'", "'jam'"],
  ["toEqualCaseInsensitive('TEA')", "'tea'", "'jam'"],
  ["toEqualIgnoringWhitespace('t ea')", "' tea'", "'jam'"],
  ["toHaveBeenCalledAfter(middle)", "late", "early"],
  ["toHaveBeenCalledBefore(middle)", "early", "late"],
  [
    "toHaveBeenCalledExactlyOnceWith({ a: expect.any(Number) })",
    "called([{ a: 1 }])",
    "called([{ a: '' }])",
  ],
  ["toHaveBeenCalledOnce()", "called([])", "called([], [])"],
  ["toInclude('e')", "'tea'", "'jam'"],
  ["toIncludeAllMembers([{ x: 1 }])", "[0, new Point()]", "[{ x: 2 }]"],
  ["toIncludeAllPartialMembers([{ a: 1 }])", "[{ a: 1, b: 2 }]", "[{ a: 2 }]"],
  ["toIncludeAnyMembers([1, 2])", "[2]", "[3]"],
  ["toIncludeMultiple(['t', 'a'])", "'tea'", "'jam'"],
  ["toIncludeRepeated('e', 2)", "'tee'", "'tea'"],
  ["toIncludeSameMembers([1, expect.objectContaining({ a: 1 })])", "[{ a: 1, b: 2 }, 1]", "[1, 1]"],
  ["toIncludeSamePartialMembers([{ a: 1 }])", "[{ a: 1, b: 2 }]", "[{ a: 1 }, { a: 1 }]"],
  ["toPartiallyContain({ a: 1 })", "[{ a: 1, b: 2 }]", "[{ a: 2 }]"],
  ["toReject()", "rejected()", "Promise.resolve()"],
  ["toResolve()", "Promise.resolve()", "rejected()"],
  ["toSatisfy((n) => n > 1)", "2", "1"],
  ["toSatisfyAll((n) => n > 1)", "[2]", "[1, 2]"],
  ["toSatisfyAny((n) => n > 1)", "[1, 2]", "[1]"],
  ["toStartWith('t')", "'tea'", "'jam'"],
  ["toThrowWithMessage(RangeError, /^no/)", "() => { throw new RangeError('none'); }", "() => {}"],
];

const JEST_JSON_SCHEMA = [
  ["toBeValidSchema()", "{ type: 'string' }", "{ type: 'tea' }"],
  ["toMatchSchema({ required: ['a'], type: 'object' })", "{ a: 1 }", "{ b: 1 }"],
];

/** By the expression that gives the package's matchers. */
export const CASES = {
  'require("@testing-library/jest-dom/matchers")': JEST_DOM,
  'require("jest-extended")': JEST_EXTENDED,
  'require("jest-json-schema").matchers': JEST_JSON_SCHEMA,
};

/** Every call is also made on each of these, most of which are of the wrong kind for it. */
export const STRAYS = [
  "null",
  "undefined",
  "0",
  "'tea'",
  "[]",
  "[1, { a: 1 }]",
  "{ a: 1 }",
  "{ a: undefined }",
  "new Point()",
  "new (class {})()",
  "new Map()",
  "new Date(2)",
  "new Error('no')",
  "() => {}",
  "$('help')",
  "$('help').firstChild",
];
