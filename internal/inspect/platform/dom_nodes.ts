// DOM nodes of any implementation, read through the standard's properties as `isEqualNode` does.

import { peek } from "../../base/values.ts";
import type { Shape } from "../shape.ts";

interface DomNode {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly nodeValue: string | null;
  readonly firstChild?: DomNode | null;
  readonly childNodes?: unknown;
  readonly tagName?: string | null;
  readonly rawText?: string;
  readonly nextSibling?: DomNode | null;
  readonly namespaceURI?: string | null;
  readonly prefix?: string | null;
  readonly localName?: string;
  readonly attributes?: ArrayLike<DomNode>;
  readonly name?: string;
  readonly value?: string;
  readonly publicId?: string;
  readonly systemId?: string;
}

const ELEMENT = 1, ATTRIBUTE = 2, TEXT = 3, CDATA = 4, INSTRUCTION = 7, COMMENT = 8, DOCTYPE = 10;
const HTML = "http://www.w3.org/1999/xhtml";
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** The keys by which a node is known: the standard's, htmlparser2's and node-html-parser's. */
const MARKS = [
  ["ELEMENT_NODE", "cloneNode"],
  ["startIndex", "previousSibling", "cloneNode"],
  ["range", "rawText"],
];

export function isDomNode(value: object): boolean {
  return typeof peek(value, "nodeType") === "number" && "parentNode" in value &&
    MARKS.some((keys) => keys.every((key) => key in value));
}

export function readDomNode(value: object, shape: Shape): void {
  shape.type = "Node";
  shape.state = written(value as DomNode, (node) => [JSON.stringify(factsOf(node)), ")"]);
  shape.markup = (withSeams) =>
    written(value as DomNode, (node, place) => tagsOf(node, place, withSeams)) || "<></>";
}

interface Place {
  readonly node: DomNode;
  readonly parent?: DomNode | undefined;
  readonly previous?: DomNode | undefined;
}

/** Joins what stands before and after each node's children. A deep tree overflows no stack. */
function written(root: DomNode, write: (node: DomNode, place: Place) => [string, string]): string {
  let text = "";
  const pending: (Place | string)[] = [{ node: root }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") {
      text += next;
      continue;
    }
    const [before, after] = write(next.node, next);
    text += before;
    pending.push(after);
    for (const child of childrenOf(next.node).reverse()) pending.push(child);
  }
  return text;
}

function childrenOf(parent: DomNode): Place[] {
  const children: Place[] = [];
  const add = (node: DomNode): unknown =>
    children.push({ node, parent, previous: children.at(-1)?.node });
  if (Array.isArray(parent.childNodes)) parent.childNodes.forEach(add);
  else for (let node = parent.firstChild; node; node = node.nextSibling) add(node);
  return children;
}

function factsOf(node: DomNode): unknown[] {
  const { nodeType } = node;
  switch (nodeType) {
    case ELEMENT: {
      const attributes = attributesOf(node).map((attribute) => JSON.stringify(factsOf(attribute)));
      return [nodeType, node.namespaceURI, qualifiedName(node), node.nodeValue, attributes.sort()];
    }
    case ATTRIBUTE:
      return [nodeType, node.namespaceURI || null, node.localName ?? node.name, node.value];
    case DOCTYPE:
      return [nodeType, node.name, node.publicId, node.systemId];
    default:
      return [nodeType, node.nodeName, textOf(node)];
  }
}

// The parsers that keep to only a part of the standard lack some of its properties.

function qualifiedName({ prefix, localName, tagName, name }: DomNode): string {
  return (prefix ? `${prefix}:` : "") + (localName ?? tagName ?? name ?? "");
}

function textOf(node: DomNode): string | null | undefined {
  return node.nodeValue === undefined ? node.rawText : node.nodeValue;
}

function attributesOf({ attributes }: DomNode): DomNode[] {
  const all = typeof attributes?.length === "number"
    ? Array.from(attributes)
    : Object.entries(attributes ?? {}).map(([name, value]) => ({ name, value }));
  return all.map((one) => "nodeType" in one ? one : { ...one, nodeType: ATTRIBUTE }) as DomNode[];
}

function escaped(text: unknown, special: RegExp): string {
  const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", '"': "&quot;" };
  return String(text).replace(special, (character) => entities[character]!);
}

function tagsOf(node: DomNode, place: Place, withSeams = false): [string, string] {
  const { nodeName } = node, nodeValue = textOf(node);
  switch (node.nodeType) {
    case ELEMENT:
      return elementTags(node, place.parent);
    case ATTRIBUTE:
      return [`${node.name}="${escaped(node.value, /[&"]/g)}"`, ""];
    case TEXT: {
      // Markup alone would hide an empty text node, and the seam between two.
      const hasSeam = withSeams && (nodeValue === "" || place.previous?.nodeType === TEXT);
      return [(hasSeam ? "<#text>" : "") + escaped(nodeValue, /[&<]/g), ""];
    }
    case CDATA:
      return [`<![CDATA[${nodeValue}]]>`, ""];
    case INSTRUCTION:
      return [`<?${nodeName} ${nodeValue}?>`, ""];
    case COMMENT:
      return [`<!--${nodeValue}-->`, ""];
    case DOCTYPE: {
      const ids = [node.publicId, node.systemId].filter(Boolean).map((id) => ` "${id}"`);
      return [`<!DOCTYPE ${node.name}${ids.join("")}>`, ""];
    }
    default:
      return ["", ""];
  }
}

function elementTags(node: DomNode, parent: DomNode | undefined): [string, string] {
  const name = qualifiedName(node);
  const attributes = attributesOf(node).map((attribute) => tagsOf(attribute, { node })[0]).sort();
  const { namespaceURI } = node;
  const isForeign = namespaceURI && namespaceURI !== (parent?.namespaceURI ?? HTML);
  if (isForeign && !attributes.some((attribute) => attribute.startsWith("xmlns"))) {
    attributes.push(`xmlns="${namespaceURI}"`);
  }
  const isVoid = namespaceURI === HTML && VOID.test(name) && !node.firstChild;
  return [`<${[name, ...attributes].join(" ")}>`, isVoid ? "" : `</${name}>`];
}
