import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import pins from '../../registry-data/sources.json' with { type: 'json' };
import { CommandError } from '../command.ts';
import { projectPath } from '../paths.ts';
import { sha256 } from './digest.ts';
import { download, Unavailable } from './download.ts';

export const PINS = pins;
export type Pin = typeof pins.concepts;

export interface SourceOptions {
  /** A folder that already holds the files. */
  folder?: string;
  cache: string;
  /** Where repositories are downloaded from. Without it nothing is downloaded. */
  host?: string;
  timeLimitMs: number;
}

export function sourceOptions(env: NodeJS.ProcessEnv = process.env): SourceOptions {
  return {
    folder: env.CLEARPAGE_SOURCES || undefined,
    cache: projectPath('.cache/sources'),
    host: env.CLEARPAGE_OFFLINE ? undefined : 'https://raw.githubusercontent.com',
    timeLimitMs: 30_000,
  };
}

function verify(bytes: Buffer, pin: Pin, place: string, remedy: string): Buffer {
  const found = sha256(bytes);
  if (found === pin.sha256) return bytes;
  throw new CommandError(
    `${place} has the wrong digest.\n  expected SHA-256 ${pin.sha256}\n  found            ${found}\n${remedy}`,
  );
}

/** The text of a pinned file. Throws `Unavailable` when it cannot be had, and `CommandError` when it is not that file. */
export async function readSource(pin: Pin, { folder, cache, host, timeLimitMs }: SourceOptions): Promise<string> {
  const cached = join(cache, `${pin.commit}-${pin.file}`);
  const local = [...(folder ? [join(folder, pin.file)] : []), cached].find((path) => existsSync(path));
  if (local) {
    const remedy = `Delete it, or replace it with ${pin.path} from ${pin.repository} at ${pin.commit}.`;
    return verify(await readFile(local), pin, local, remedy).toString();
  }

  if (folder) console.warn(`CLEARPAGE_SOURCES (${folder}) has no ${pin.file}.`);
  if (!host) throw new Unavailable(`${pin.file} is not on this machine, and CLEARPAGE_OFFLINE is set`);
  const url = `${host}/${pin.repository}/${pin.commit}/${pin.path}`;
  const remedy =
    'The network may have changed it. Set CLEARPAGE_SOURCES, or CLEARPAGE_OFFLINE=1 for the core registry.';
  const bytes = verify(await download(url, pin.file, timeLimitMs), pin, `${pin.file} from ${url}`, remedy);

  // An interrupted write must not leave half a file, which would stop the next build.
  await mkdir(cache, { recursive: true });
  await writeFile(`${cached}.part`, bytes);
  await rename(`${cached}.part`, cached);
  return bytes.toString();
}
