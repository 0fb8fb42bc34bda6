import { copyFile, rm } from 'node:fs/promises';
import { build } from 'vite';
import { runCommand } from './command.ts';
import { projectPath } from './paths.ts';
import { buildRegistry } from './registry/build.ts';
import { writeRegistry } from './registry/compile.ts';
import { sourceOptions } from './registry/sources.ts';

/** What the licences ask us to ship, by its name in the extension's `licences` folder. */
const NOTICES = {
  'LICENSE.txt': 'LICENSE',
  'CREDITS.md': 'CREDITS.md',
  // Vite lists the other packages itself, but does not see into the content script's own build.
  'floating-ui.txt': 'node_modules/@floating-ui/dom/LICENSE',
  'bliss-letters.txt': 'node_modules/bliss-svg-builder/dist/FONT_LICENSE',
};

await runCommand(async () => {
  const registry = await buildRegistry(sourceOptions());
  for (const browser of ['chrome', 'firefox']) {
    const folder = projectPath('dist', browser);
    await build({ root: projectPath(), mode: browser, logLevel: 'warn' });
    await rm(projectPath('dist', browser, '.vite'), { recursive: true, force: true });
    await writeRegistry(registry, folder);
    for (const [name, from] of Object.entries(NOTICES)) {
      await copyFile(projectPath(from), projectPath('dist', browser, 'licences', name));
    }
    console.log(`Built dist/${browser}`);
  }
});
