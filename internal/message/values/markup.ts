// Writes a DOM node as markup.

import {
  ATTRIBUTE,
  attributesOf,
  DOCTYPE,
  type DomNode,
  ELEMENT,
  type Place,
  qualifiedName,
  serialize,
  textOf,
} from "../../inspect/platform/dom_nodes.ts";

const TEXT = 3, CDATA = 4, INSTRUCTION = 7, COMMENT = 8;
const HTML = "http://www.w3.org/1999/xhtml";
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** `marksTextNodes` marks an empty text node, and the place where one text node follows another. */
export function markupOf(node: object, marksTextNodes: boolean): string {
  return serialize(node as DomNode, (place) => tagsOf(place, marksTextNodes)) || "<></>";
}

function escaped(text: unknown, special: RegExp): string {
  const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", '"': "&quot;" };
  return String(text).replace(special, (character) => entities[character]!);
}

function tagsOf({ node, parent, previous }: Place, marksTextNodes = false): [string, string] {
  const { nodeName } = node, nodeValue = textOf(node);
  switch (node.nodeType) {
    case ELEMENT:
      return elementTags(node, parent);
    case ATTRIBUTE:
      return [`${node.name}="${escaped(node.value, /[&"]/g)}"`, ""];
    case TEXT: {
      const isMarked = marksTextNodes && (nodeValue === "" || previous?.nodeType === TEXT);
      return [(isMarked ? "<#text>" : "") + escaped(nodeValue, /[&<]/g), ""];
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
  const attributes = attributesOf(node).map((attribute) => tagsOf({ node: attribute })[0]).sort();
  const { namespaceURI } = node;
  const isForeign = namespaceURI && namespaceURI !== (parent?.namespaceURI ?? HTML);
  if (isForeign && !attributes.some((attribute) => attribute.startsWith("xmlns"))) {
    attributes.push(`xmlns="${namespaceURI}"`);
  }
  const isVoid = namespaceURI === HTML && VOID.test(name) && !node.firstChild;
  return [`<${[name, ...attributes].join(" ")}>`, isVoid ? "" : `</${name}>`];
}
