/** When the card opens and closes: on hover, focus and touch alike. It stays while pointed at, and Escape closes it. */

import type { Target } from '../adaptation.ts';
import { CONTROL_SELECTOR, labelsOf, matches, outwardsFrom } from '../page-tree.ts';
import { CARD_GAP, type Card, openCard } from './card.ts';

const CUE_ATTRIBUTE = 'data-clearpage-card';

/** Time for an unsteady hand to find the card. */
const LINGER_MS = 400;

type Cause = 'hover' | 'focus' | 'touch';

const offers = new Map<Element, () => Element>();
let listening: AbortController | undefined;
let shown: { anchor: Element; sources: Element[]; cause: Cause; card: Card } | undefined;
let lingering: ReturnType<typeof setTimeout> | undefined;
/** Only a move onto something new opens a card, so one that Escape closed stays closed. */
let pointedAt: Element | undefined;

function stay(): void {
  clearTimeout(lingering);
  lingering = undefined;
}

function hide(): void {
  stay();
  shown?.card.close();
  shown = undefined;
}

function show(anchor: Element, sources: Element[], cause: Cause): void {
  if (shown?.anchor === anchor) return;
  hide();
  const content = sources.flatMap((source) => offers.get(source)?.() ?? []);
  shown = { anchor, sources, cause, card: openCard(anchor, content) };
}

function offerUnder(event: Event): Element | undefined {
  return event.composedPath().find((node): node is Element => offers.has(node as Element));
}

function isOnCard({ clientX: x, clientY: y }: PointerEvent): boolean {
  const rect = shown?.card.element.getBoundingClientRect();
  return !!rect && x >= rect.left && x <= rect.right && y >= rect.top - CARD_GAP && y <= rect.bottom + CARD_GAP;
}

function leave(): void {
  pointedAt = undefined;
  if (shown?.cause === 'hover') lingering ??= setTimeout(hide, LINGER_MS);
}

function onPointerMove(event: PointerEvent): void {
  if (event.pointerType === 'touch') return;
  const source = offerUnder(event);
  if (isOnCard(event)) {
    stay();
  } else if (source) {
    stay();
    if (source !== pointedAt) show(source, [source], 'hover');
    pointedAt = source;
  } else {
    leave();
  }
}

function onPointerDown(event: PointerEvent): void {
  if (isOnCard(event)) return;
  const source = offerUnder(event);
  if (source) show(source, [source], event.pointerType === 'touch' ? 'touch' : 'hover');
  else hide();
}

/** A control shows the cards of the words inside it and in its labels, which cannot take focus themselves. */
function onFocus(event: Event): void {
  const [focused] = event.composedPath();
  if (!(focused instanceof Element) || !focused.matches(':focus-visible')) return;
  const parts = focused.matches(CONTROL_SELECTOR) ? [...labelsOf(focused), focused] : [];
  const inside = parts.flatMap((part) => [part, ...part.querySelectorAll(`[${CUE_ATTRIBUTE}]`)]);
  const sources = [...new Set([...inside, focused])].filter((element) => offers.has(element));
  if (sources.length > 0) show(focused, sources, 'focus');
}

function onBlur(): void {
  if (shown?.cause === 'focus') hide();
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || !shown) return;
  hide();
  // This press was for the card. The next one is the page's, and may close a dialog.
  event.preventDefault();
  event.stopPropagation();
}

function listen(element: Element): void {
  listening ??= new AbortController();
  const options = { capture: true, signal: listening.signal };
  if (offers.size === 1) {
    addEventListener('pointermove', onPointerMove, options);
    addEventListener('pointerdown', onPointerDown, options);
    addEventListener('keydown', onKeyDown, options);
    document.documentElement.addEventListener('mouseleave', leave, { signal: options.signal });
  }
  // Focus that moves within a shadow root is not seen outside it.
  for (const root of new Set([document, element.getRootNode()])) {
    root.addEventListener('focusin', onFocus, options);
    root.addEventListener('focusout', onBlur, options);
  }
}

/** Focus would give such an element a role, or would be a second stop for one control. */
function needsTabStop(element: Element): boolean {
  if (element.matches('[role=none],[role=presentation],img[alt=""]') || element.closest('label')?.control) return false;
  return ![...outwardsFrom(element)].some((outer) => matches(outer, `${CONTROL_SELECTOR},[aria-hidden=true]`));
}

/** Gives an element a card, a dotted line to say so, and, if it is in sight, a tab stop unless it has one. */
export function offerCard({ element, undo }: Target, inSight: boolean, content: () => Element): void {
  offers.set(element, content);
  listen(element);
  undo.addAttribute(element, CUE_ATTRIBUTE, '');
  if (inSight && needsTabStop(element)) undo.addAttribute(element, 'tabindex', '0');
  undo.add(() => {
    offers.delete(element);
    if (shown?.sources.includes(element)) hide();
    if (pointedAt === element) pointedAt = undefined;
    if (offers.size > 0) return;
    listening?.abort();
    listening = undefined;
  });
}
