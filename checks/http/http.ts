import {
  beginCheck,
  doubt,
  guard,
  MessageOption,
  misuse,
  wrongArgument,
} from "../../internal/api/extend.ts";
import type { Context, MessageParts, Print, Verdict } from "../../internal/api/extend.ts";
import type { Finding, Link, Mode, On } from "../../internal/api/chain.ts";
import { comparisonFor, isForeignMatcher, isMatcher } from "../../internal/api/compare.ts";
import { baseOf, hasMethod, peek, search } from "../../internal/api/inspect.ts";
import { listed, nearestKeyNote, quoteWindow } from "../../internal/api/message.ts";
import { isHeaders, requireHeaderName, valuesNamed } from "../object/keyed_contents.ts";
import { navigateToJson } from "../string/json.ts";
import { AS_WRITTEN } from "../support/absence/doubts.ts";
import type { Family, Kind } from "../support/family.ts";
import { knownBody, readBody } from "./body.ts";

/**
 * The part of a `Request` or a `Response` that the checks of both use.
 * @internal
 */
export interface HttpMessageLike {
  /** Whether the body has been read. */
  readonly bodyUsed: boolean;
  /** The headers. */
  readonly headers: {
    get(name: string): string | null;
    forEach(visit: (value: string, name: string) => void): void;
  };
  /** Makes a copy. */
  clone(): { text(): Promise<string> };
}

/**
 * The part of a `Response` that its checks use.
 * @internal
 */
export interface ResponseLike extends HttpMessageLike {
  /** The status code. */
  readonly status: number;
}

/** The checks of a `Request` or a `Response`. All leave its body readable. */
export interface HttpMessageChecks<T, M extends Mode> {
  /**
   * Has the header `name`, in any case. `.which` goes on with its value.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(Response.json({})).hasHeader("Content-Type").which.contains("json");
   * check(Response.redirect("https://example.com/")).hasHeader("Location", "https://example.com/");
   * ```
   *
   * @param expected The whole value, a matcher of it, or a pattern to find in it. Of several
   * `Set-Cookie` headers, one has to fit.
   */
  hasHeader(name: string, expected?: string | RegExp): Finding<T, string, M>;
  /**
   * Goes on with the body as text. Await the chain.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * await check(new Response("tea")).whoseText().isEqualTo("tea");
   * ```
   *
   * @throws {CheckUsageError} If the test has read the body already.
   */
  whoseText(): On<string, M["later"]>;
  /**
   * Goes on with the body as JSON, which you may type as `Json`. Await the chain.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * await check(Response.json({ id: 7 })).whoseJson().isEqualTo({ id: 7 });
   * ```
   *
   * @throws {CheckUsageError} If the test has read the body already.
   */
  whoseJson<Json = unknown>(): On<Json, M["later"]>;
}

/** The checks of a `Response`. */
export interface ResponseChecks<T, M extends Mode> extends HttpMessageChecks<T, M> {
  /**
   * Has that status code.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Response("gone", { status: 410 })).hasStatus(410);
   * ```
   */
  hasStatus(status: number): Link<T, M>;
  /**
   * Has a status from 200 to 299.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(new Response("tea")).isOk();
   * ```
   */
  isOk(): Link<T, M>;
}

type Message = Context<HttpMessageLike>;
type Reply = Context<ResponseLike>;

const flags = MessageOption.NoCheckedBlock;
const BODY_SHOWN = 300;

function statusParts({ value: response }: Reply, wanted?: number): (print: Print) => MessageParts {
  return (print) => {
    const url = peek(response, "url"), body = knownBody(response);
    return {
      flags,
      values: { status: response.status, wanted },
      details: [
        ...url ? [`url: ${print(url)}`] : [],
        ...body ? [`body: ${quoteWindow(body, BODY_SHOWN)}`] : [],
      ],
    };
  };
}

function hasStatus(context: Reply, status: number): Verdict {
  if (!Number.isInteger(status) || status < 0 || status > 999) {
    wrongArgument(context, "a status code", status);
  }
  const parts = statusParts(context, status);
  return beginCheck(context)
    .failWhen(
      (sut) => sut.status !== status,
      "The {checked} has the status {status} instead of {wanted}.",
      parts,
    )
    .onNegate("The {checked} has the status {status} whereas it should not.", parts)
    .endCheck();
}

function isOk(context: Reply): Verdict {
  const parts = statusParts(context);
  return beginCheck(context)
    .failWhen(
      ({ status }) => status < 200 || status > 299,
      "The {checked} has the status {status} instead of one from 200 to 299.",
      parts,
    )
    .onNegate("The {checked} is OK, with the status {status}, whereas it should not be.", parts)
    .endCheck();
}

function hasHeader(context: Message, name: string, ...args: [expected?: unknown]): Verdict {
  guard.nonEmptyString(context, name);
  requireHeaderName(context, name);
  const { headers } = context.value;
  const value = headers.get(name), [expected] = args;
  const fits = expected === undefined ? undefined : valueTest(context, expected);
  if (args.length > 0 && fits === undefined && value !== null) {
    doubt(
      context,
      "it ignores the undefined. For a missing header, use not.hasHeader(name). For any value, " +
        "leave the undefined out.",
    );
  }
  const logic = beginCheck(context)
    .failWhen(() => value === null, "The {checked} does not have the header {name}.", (print) => {
      const all = new Map<string, string>();
      headers.forEach((text, key) => void all.set(key, text));
      return {
        flags,
        values: { name: print(name) },
        note: nearestKeyNote([...all.keys()], name, print),
        details: listed([...all], ([key, text]) => `${key}: ${print(text)}`, "header"),
      };
    })
    .onNegate(
      "The {checked} has the header {name} whereas it should not. Its value is {value}.",
      (print) => ({ flags, values: { name: print(name), value: print(value) } }),
    );
  if (fits === undefined || value === null) return logic.endCheckWhich(value, `header ${name}`);
  const isThere = fits(value) || (isHeaders(headers) && valuesNamed(headers, name).some(fits));
  const isPart = !isThere && value.split(/\s*[;,]\s*/).includes(expected as string);
  if (isPart && context.isNegated) {
    doubt(context, `it compares the whole value. For a part, use match.containing. ${AS_WRITTEN}`);
  }
  return logic
    .failWhen(
      () => !isThere,
      "The {checked} has the header {name} with the value {value}{how} {wanted}.",
      (print) => ({
        flags,
        values: {
          name: print(name),
          value: print(value),
          how: typeof expected === "string" ? " instead of" : ", which does not fit",
          wanted: print(expected),
        },
        note: isPart ? "For a part of the value, use match.containing." : undefined,
      }),
    )
    .endCheckWhich(value, `header ${name}`);
}

function valueTest(context: Message, expected: unknown): (value: unknown) => boolean {
  if (baseOf(expected) === "RegExp") {
    guard.pattern(context, expected);
    return (value) => search(expected as RegExp, String(value)) !== null;
  }
  if (typeof expected !== "string" && !isMatcher(expected) && !isForeignMatcher(expected)) {
    wrongArgument(context, "a string, a pattern or a matcher as the value", expected);
  }
  return (value) => comparisonFor(context).equal(value, expected);
}

function textOf(context: Message): Promise<string> {
  if (context.value.bodyUsed || peek(peek(context.value, "body"), "locked") === true) {
    misuse(context, "the body has been read. Check it before you read it.");
  }
  return readBody(context.value);
}

async function whoseText(context: Message): Promise<Verdict> {
  return beginCheck(context).navigateTo(await textOf(context), "body");
}

async function whoseJson(context: Message): Promise<Verdict> {
  return navigateToJson(context, await textOf(context), "body");
}

function messageKind(words: string, key: string, type: string): Kind {
  const accepts = (value: unknown): boolean =>
    typeof peek(value, key) as string === type && hasMethod(value, "clone") &&
    hasMethod(peek(value, "headers"), "get");
  return { words, accepts };
}

const RESPONSE = messageKind("a Response", "status", "number");

export const httpChecks: readonly Family[] = [{
  kinds: [RESPONSE],
  checks: { hasStatus, isOk },
}, {
  kinds: [RESPONSE, messageKind("a Request", "method", "string")],
  checks: { hasHeader, whoseText, whoseJson },
  optional: { hasHeader: 1 },
  surplusAdvice: {
    whoseText: "Write whoseText().isEqualTo(text).",
    whoseJson: "Write whoseJson().isEqualTo(value).",
  },
}];
