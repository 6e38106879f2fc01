// DOM nodes of any implementation, read through the standard's properties as `isEqualNode` does.

import { peek } from "../../base/values.ts";

export interface DomNode {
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

export const ELEMENT = 1, ATTRIBUTE = 2, DOCTYPE = 10;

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

/** A text that is the same for two nodes just when they are equal. */
export function stateOfNode(root: object): string {
  return serialize(root as DomNode, ({ node }) => [JSON.stringify(factsOf(node)), ")"]);
}

export interface Place {
  readonly node: DomNode;
  readonly parent?: DomNode | undefined;
  readonly previous?: DomNode | undefined;
}

/** Joins what stands before and after each node's children. A deep tree overflows no stack. */
export function serialize(root: DomNode, write: (place: Place) => [string, string]): string {
  let text = "";
  const pending: (Place | string)[] = [{ node: root }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") {
      text += next;
      continue;
    }
    const [before, after] = write(next);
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

export function qualifiedName({ prefix, localName, tagName, name }: DomNode): string {
  return (prefix ? `${prefix}:` : "") + (localName ?? tagName ?? name ?? "");
}

export function textOf(node: DomNode): string | null | undefined {
  return node.nodeValue === undefined ? node.rawText : node.nodeValue;
}

export function attributesOf({ attributes }: DomNode): DomNode[] {
  const all = typeof attributes?.length === "number"
    ? Array.from(attributes)
    : Object.entries(attributes ?? {}).map(([name, value]) => ({ name, value }));
  return all.map((one) => "nodeType" in one ? one : { ...one, nodeType: ATTRIBUTE }) as DomNode[];
}
