import { autoUpdate, computePosition, flip, inline, offset, shift } from '@floating-ui/dom';
import { createHtml } from '../../drawing/elements.ts';
import { matches, outwardsFrom } from '../page-tree.ts';
import { UndoLog } from '../undo-log.ts';
import style from './card.css?inline';
import { createHost } from './host.ts';

/** Between the card and its anchor, and between the card and the window's edge, in pixels. */
export const CARD_GAP = 8;

export interface Card {
  element: HTMLElement;
  close(): void;
}

/** Floats content by an element: in the top layer, so above dialogs, and inside the window. */
export function openCard(anchor: Element, content: Element[]): Card {
  const element = createHtml('div', 'card');
  element.popover = 'manual';
  element.dir = getComputedStyle(anchor).direction;
  element.append(...content);

  const undo = new UndoLog();
  // Everything outside a modal dialog is inert, even in the top layer.
  const home = [...outwardsFrom(anchor)].find((outer) => matches(outer, 'dialog:modal')) ?? document.documentElement;
  undo.insert(createHost(style, element), home, 'beforeend');
  element.showPopover();

  const place = async (): Promise<void> => {
    const middleware = [inline(), offset(CARD_GAP), flip(), shift({ padding: CARD_GAP, crossAxis: true })];
    const { x, y } = await computePosition(anchor, element, { strategy: 'fixed', placement: 'top', middleware });
    Object.assign(element.style, { left: `${x}px`, top: `${y}px` });
  };
  undo.add(autoUpdate(anchor, element, place));
  return { element, close: () => undo.close() };
}
