import { HOST_TAG } from '../drawing/names.ts';

/** Lists the attributes that we gave an element, so that they can be taken off a copy of it too. */
export const ADDED_ATTRIBUTE = 'data-clearpage-added';

/** Matches whatever bears a mark of ours, whether or not this content script made it. */
export const TRACE_SELECTOR = `${HOST_TAG},[${ADDED_ATTRIBUTE}]`;

/** Each node that we made, with the marked element that it is drawn for, while it is. */
const owners = new WeakMap<Node, Element | undefined>();
const givenAttributes = new WeakSet<Element>();

export function claim(node: Node, owner?: Element): void {
  owners.set(node, owner);
}

export function isOurs(node: Node): boolean {
  return owners.has(node);
}

export function ownerOf(node: Node | null): Element | undefined {
  return node ? owners.get(node) : undefined;
}

export function addedAttributes(element: Element): string[] {
  return element.getAttribute(ADDED_ATTRIBUTE)?.split(' ') ?? [];
}

export function setAddedAttributes(element: Element, names: string[]): void {
  if (names.length > 0) {
    givenAttributes.add(element);
    element.setAttribute(ADDED_ATTRIBUTE, names.join(' '));
  } else {
    givenAttributes.delete(element);
    element.removeAttribute(ADDED_ATTRIBUTE);
  }
}

/** A trace that no undo log knows: the page copied it, or a content script from before an update left it. */
export function isLeftover(trace: Element): boolean {
  return !isOurs(trace) && !givenAttributes.has(trace);
}

export function removeLeftover(trace: Element): void {
  if (trace.localName === HOST_TAG) {
    claim(trace);
    trace.remove();
  } else {
    for (const name of addedAttributes(trace)) trace.removeAttribute(name);
    setAddedAttributes(trace, []);
  }
}
