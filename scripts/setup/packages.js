// Installs the locked packages when they are missing or out of date. Plain JavaScript: it runs before tsx exists.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.clearpage-lock';

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (!((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22)) {
  console.error(`Clearpage needs Node.js 20.19 or later in 20, or 22.12 or later. This is ${process.versions.node}.`);
  process.exit(1);
}

const lock = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== lock) {
  console.log('Installing packages…');
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts --loglevel=error', {
    stdio: 'inherit',
    shell: true,
  });
  if (status !== 0) {
    console.error('The packages could not be installed. Fix the npm error above, then run the command again.');
    process.exit(1);
  }
  writeFileSync(STAMP, lock);
}
