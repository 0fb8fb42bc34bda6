import { createHtml } from '../../drawing/elements.ts';
import { drawRow, type PictureGroups } from '../../drawing/symbol-row.ts';
import type { Placement } from '../layout/placement.ts';
import { createHost } from './host.ts';
import style from './symbols.css?inline';

/** A row of symbols, ready to go among the page's words. */
export function symbolsView(groups: PictureGroups, placement: Placement): { host: Element; row: Element } {
  const { layout, lengths = {}, height, direction, plated } = placement;
  const row = drawRow(groups, height);
  row.dir = direction;
  row.classList.toggle('plated', plated);

  const frame = createHtml('span', ['frame', direction, ...layout].join(' '));
  for (const [name, pixels] of Object.entries(lengths)) frame.style.setProperty(`--${name}`, `${pixels}px`);
  frame.append(row);

  const parts = [frame];
  if (lengths.indent) {
    const indent = createHtml('span');
    indent.style.paddingInlineStart = `${lengths.indent}px`;
    parts.push(indent);
  }

  const host = createHost(style, ...parts);
  host.setAttribute('layout', layout.join(' '));
  return { host, row };
}
