import { existsSync, readFileSync } from 'node:fs';
import { optimize } from 'svgo';
import type { ImagePicture } from '../../src/protocol/rendering.ts';
import { CommandError } from '../command.ts';
import { projectPath } from '../paths.ts';

export function drawOpenMoji(hexcode: string): ImagePicture {
  const path = projectPath('node_modules/openmoji/color/svg', `${hexcode}.svg`);
  if (!existsSync(path)) throw new CommandError(`OpenMoji has no picture "${hexcode}".`);
  const { data } = optimize(readFileSync(path, 'utf8'), { floatPrecision: 2, datauri: 'base64' });
  return { kind: 'image', width: 72, height: 72, url: data };
}
