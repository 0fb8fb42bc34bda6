import { BlissSVGBuilder } from 'bliss-svg-builder';
import { optimize, type XastElement, type XastParent } from 'svgo';
import type { LinePicture } from '../../src/protocol/rendering.ts';
import { CommandError } from '../command.ts';

/** In grid units. The builder's own 0.5 comes to one pixel beside body text, fainter than the letters. */
const STROKE_WIDTH = 0.65;

function parseSvg(svg: string): XastElement | undefined {
  let root: XastElement | undefined;
  const keepRoot = (node: XastElement): void => {
    root ??= node;
  };
  optimize(svg, { plugins: [{ name: 'keepRoot', fn: () => ({ element: { enter: keepRoot } }) }] });
  return root;
}

function pathsIn(parent: XastParent, inheritedWidth: number): LinePicture['paths'] {
  return parent.children.flatMap((node) => {
    if (node.type !== 'element') return [];
    const { d, stroke, 'stroke-width': width = inheritedWidth } = node.attributes;
    if (node.name === 'g' && !node.attributes.transform) return pathsIn(node, Number(width));
    if (node.name === 'path' && d) return [stroke === 'none' ? { d } : { d, stroke: Number(width) }];
    throw new Error(`bliss-svg-builder drew a <${node.name}> that the registry format cannot hold.`);
  });
}

/** Draws a spelling in its whole box: in Bliss, a mark's size and height in the box are part of its meaning. */
export function drawBliss(spelling: string): LinePicture {
  const builder = new BlissSVGBuilder(spelling, { 'stroke-width': STROKE_WIDTH });
  const svg = parseSvg(builder.svgCode);
  const paths = svg ? pathsIn(svg, STROKE_WIDTH) : [];
  if (builder.warnings.length > 0 || paths.length === 0) {
    throw new CommandError(`The Bliss spelling "${spelling}" cannot be drawn. ${builder.warnings[0]?.message ?? ''}`);
  }
  const [x = 0, y = 0, width = 0, height = 0] = (svg?.attributes.viewBox ?? '').split(' ').map(Number);
  return { kind: 'lines', x, y, width, height, paths };
}
