import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findChromium } from '../../scripts/setup/chromium.ts';
import { temporaryFolder } from '../support/folders.ts';

function program(name, status = 0) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, name), `#!/bin/sh\nexit ${status}\n`, { mode: 0o755 });
  return { folder, path: join(folder, name) };
}

describe.skipIf(process.platform === 'win32')('finding the browser', () => {
  test('the setting wins over the PATH', () => {
    const [chosen, other] = [program('my-browser'), program('chromium')];
    expect(findChromium({ CLEARPAGE_BROWSER: chosen.path, PATH: other.folder })).toBe(chosen.path);
  });

  test('a program on the PATH that does not run is passed over', () => {
    const [stub, real] = [program('chromium', 1), program('chromium-browser')];
    expect(findChromium({ PATH: stub.folder + delimiter + real.folder })).toBe(real.path);
  });

  test('a setting that names no browser is reported, with what to install', () => {
    expect(() => findChromium({ CLEARPAGE_BROWSER: '/nowhere' })).toThrow(/"\/nowhere".*apt-get install chromium/s);
  });
});
