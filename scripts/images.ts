/** Remakes the pictures that are committed: the icons, from `icon.svg`, and the README's screenshot. */

import { readFile } from 'node:fs/promises';
import manifest from '../manifest.json' with { type: 'json' };
import { runCommand } from './command.ts';
import { launch } from './launch.ts';
import { projectPath } from './paths.ts';
import { photograph } from './screenshots.ts';
import { serveDemo } from './serve.ts';

await runCommand(async () => {
  const context = await launch();
  const page = await context.newPage();
  await page.setContent(`<body style="margin:0">${await readFile(projectPath('public/icons/icon.svg'), 'utf8')}`);
  for (const [size, path] of Object.entries(manifest.icons)) {
    await page.setViewportSize({ width: Number(size), height: Number(size) });
    await page.screenshot({ path: projectPath('public', path), omitBackground: true });
  }

  const demo = await serveDemo();
  await photograph(context, `${demo.origin}/`, true, projectPath('docs/images/demo.png'));
  demo.close();
  await context.close();
});
