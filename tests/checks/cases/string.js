export default [
  {
    name: "isEmpty",
    good: "",
    bad: " ",
    fails: `The checked string (" ") is not empty.
The checked string:
\t" "`,
    negated: `The checked string ("") is empty whereas it should not be.
The checked string:
\t""`,
  },
  {
    name: "isNotEmpty",
    good: " ",
    bad: "",
    fails: `The checked string ("") is empty whereas it should not be.
The checked string:
\t""`,
    negated: `The checked string (" ") is not empty.
The checked string:
\t" "`,
  },
  {
    name: "isNullOrEmpty",
    good: "",
    bad: " ",
    takesNull: true,
    fails: `The checked string (" ") is neither null nor empty.
The checked string:
\t" "`,
    negated: `The checked string ("") is null or empty whereas it should not be.
The checked string:
\t""`,
  },
  {
    name: "isNullOrWhiteSpace",
    good: " \t\u00a0",
    bad: " a",
    takesNull: true,
    fails: `The checked string (" a") is neither null nor white space.
The checked string:
\t" a"`,
    negated: `The checked string (" \\t\\u00a0") is null or white space whereas it should not be.
The checked string:
\t" \\t\\u00a0"`,
  },
  {
    name: "hasContent",
    good: " a",
    bad: " \n",
    fails: `The checked string (" \\n") has no content: it is empty or only white space.
The checked string:
\t" \\n"`,
    negated: `The checked string (" a") has content whereas it should not.
The checked string:
\t" a"`,
  },
  {
    name: "hasSize",
    args: [1],
    good: "a",
    bad: "😀",
    fails:
      `The checked string ("😀") has a size of 2 instead of 1. That is its length; it shows as 1 character.
The checked string:
\t"😀"`,
    negated: `The checked string ("a") has a size of 1 whereas it should not.
The checked string:
\t"a"`,
  },
  {
    name: "contains",
    args: ["tea"],
    good: "hot tea",
    bad: "hot Tea",
    fails:
      `The checked string ("hot Tea") does not contain the expected text ("tea"). There is a near match, which differs only in case.
The checked string:
\t"hot Tea"
The expected value: containing
\t"tea"`,
    negated: `The checked string ("hot tea") contains the given text ("tea") whereas it should not.
\t"tea" at index 4
The checked string:
\t"hot tea"
The expected value: not containing
\t"tea"`,
  },
  {
    name: "containsNoneOf",
    args: [" ", "-"],
    good: "ord_1",
    bad: "ord 1",
    fails:
      `The checked string ("ord 1") contains some of the given values (" ", "-") whereas it should not.
\t" " at index 3
The checked string:
\t"ord 1"
The expected values: none of these
\t[" ", "-"] (2 items)`,
    negated:
      `The checked string ("ord_1") contains none of the given values (" ", "-"), whereas it should contain at least one.
The checked string:
\t"ord_1"
The expected values: at least one of these
\t[" ", "-"] (2 items)`,
  },
  {
    name: "once",
    after: ["contains", "a"],
    good: "tea",
    bad: "tea, jam",
    fails: `The checked string ("tea, jam") contains the expected values ("a") more than once.
\t"a" at index 2 and at index 6
The checked string:
\t"tea, jam"
The expected values: once each
\t["a"] (1 item)`,
  },
  {
    name: "inThatOrder",
    after: ["contains", "tea", "jam"],
    good: "jam tea jam",
    bad: "jam tea",
    fails:
      `The checked string ("jam tea") does not contain the expected values ("tea", "jam") in that order.
\t"jam" is not found after "tea", which ends before index 7
The checked string:
\t"jam tea"
The expected values: in that order
\t["tea", "jam"] (2 items)`,
  },
  {
    name: "startsWith",
    args: ["ord_"],
    good: "ord_1",
    bad: "inv_1",
    fails: `The checked string ("inv_1") does not start with the expected text ("ord_").
The checked string:
\t"inv_1"
The expected value: starting with
\t"ord_"`,
    negated:
      `The checked string ("ord_1") starts with the given text ("ord_") whereas it should not.
The checked string:
\t"ord_1"
The expected value: not starting with
\t"ord_"`,
  },
  {
    name: "endsWith",
    args: [".pdf"],
    good: "a.pdf",
    bad: "a.pdf\n",
    fails:
      `The checked string ("a.pdf\\n") does not end with the expected text (".pdf"). There is a near match, which differs only in white space.
The checked string:
\t"a.pdf\\n"
The expected value: ending with
\t".pdf"`,
    negated: `The checked string ("a.pdf") ends with the given text (".pdf") whereas it should not.
The checked string:
\t"a.pdf"
The expected value: not ending with
\t".pdf"`,
  },
  {
    name: "matches",
    args: [/\d+/g],
    good: "ord_12",
    bad: "ord_",
    fails: `The checked string ("ord_") does not match the expected pattern (/\\d+/g).
The checked string:
\t"ord_"
The expected value: matching
\t/\\d+/g`,
    negated:
      `The checked string ("ord_12") matches the given pattern (/\\d+/g) whereas it should not.
\t"12" at index 4
The checked string:
\t"ord_12"
The expected value: not matching
\t/\\d+/g`,
  },
  {
    name: "matchesWildcards",
    args: ["a*b?"],
    good: "axxbc",
    bad: "axxb",
    fails: `The checked string ("axxb") does not match the expected wildcards ("a*b?").
The checked string:
\t"axxb"
The expected value: matching
\t"a*b?"`,
    negated:
      `The checked string ("axxbc") matches the given wildcards ("a*b?") whereas it should not.
The checked string:
\t"axxbc"
The expected value: not matching
\t"a*b?"`,
  },
  {
    name: "isEqualIgnoringCase",
    args: ["STRASSE"],
    good: "Straße",
    bad: "Strase",
    fails:
      `The checked string ("Strase") is different from the expected one ("STRASSE"), even ignoring case.
The checked string:
\t"Strase"
The expected value: in any case
\t"STRASSE"`,
    negated:
      `The checked string ("Straße") is equal to the given one ("STRASSE"), ignoring case, whereas it should not be.
The checked string:
\t"Straße"
The expected value: different from
\t"STRASSE"`,
  },
  {
    name: "isBefore",
    args: ["b"],
    good: "a",
    bad: "b",
    fails: `The checked string ("b") is not before the given one ("b").
The checked string:
\t"b"
The given value: before
\t"b"`,
    negated: `The checked string ("a") is before the given one ("b") whereas it should not be.
The checked string:
\t"a"
The given value: after or equal to
\t"b"`,
  },
  {
    name: "isAfter",
    args: ["b"],
    good: "c",
    bad: "a",
    fails: `The checked string ("a") is not after the given one ("b").
The checked string:
\t"a"
The given value: after
\t"b"`,
    negated: `The checked string ("c") is after the given one ("b") whereas it should not be.
The checked string:
\t"c"
The given value: before or equal to
\t"b"`,
  },
  {
    name: "isALetter",
    good: "e\u0301",
    bad: "ab",
    fails: `The checked string ("ab") is not a letter.
The checked string:
\t"ab"`,
    negated: `The checked string ("e\\u0301") is a letter whereas it should not be.
The checked string:
\t"e\\u0301"`,
  },
  {
    name: "isADigit",
    good: "٣",
    bad: "x",
    fails: `The checked string ("x") is not a digit.
The checked string:
\t"x"`,
    negated: `The checked string ("٣") is a digit whereas it should not be.
The checked string:
\t"٣"`,
  },
  {
    name: "isAPunctuationMark",
    good: "¿",
    bad: "+",
    fails: `The checked string ("+") is not a punctuation mark.
The checked string:
\t"+"`,
    negated: `The checked string ("¿") is a punctuation mark whereas it should not be.
The checked string:
\t"¿"`,
  },
  { name: "asLines", good: "a\r\nb\rc\n", leadsTo: ["a", "b", "c"] },
  {
    name: "asJson",
    good: '\ufeff{"a":1}',
    bad: '{\n  "a": 1,\n}',
    leadsTo: { a: 1 },
    fails:
      `The checked string ("{\\n  \\"a\\": 1,\\n}") is not valid JSON: unexpected "}" at line 3, column 1 (index 12).
The checked string:
\t"{\\n  \\"a\\": 1,\\n}"`,
  },
  {
    name: "withoutAnsi",
    good: "\x1b[1;31merror\x1b[0m: \x1b]8;;file:///a\x07a\x1b]8;;\x07\x1b[2K\n",
    leadsTo: "error: a\n",
  },
];
