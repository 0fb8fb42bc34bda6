import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import {
  CONCEPTS,
  type Concept,
  INDEX_PATH,
  REGISTRY_FOLDER,
  type RegistryIndex,
  SHARD_COUNT,
  shardOf,
  shardPath,
} from '../../src/registry/format.ts';
import { drawBliss } from './bliss.ts';
import type { CoreConcept } from './core-table.ts';
import { sha256 } from './digest.ts';
import { drawOpenMoji } from './openmoji.ts';
import type { SpeltConcept } from './public-concepts.ts';

export interface CompiledRegistry {
  index: RegistryIndex;
  /** The text of each file, by its path in the extension. */
  files: Map<string, string>;
}

/** The core registry, or the full one when the public concepts are given. Our own words label a concept in both. */
export function compileRegistry(core: CoreConcept[], publicConcepts?: SpeltConcept[]): CompiledRegistry {
  const files = new Map<string, string>();
  const addTable = (name: string, rows: [number, unknown][]): RegistryIndex['concepts'] => ({
    size: rows.length,
    digests: Array.from({ length: SHARD_COUNT }, (_, shard) => {
      const text = JSON.stringify(Object.fromEntries(rows.filter(([id]) => shardOf(id) === shard)));
      files.set(shardPath(name, shard), text);
      return sha256(text);
    }),
  });

  const ours = core.map(({ id, words: [label = ''], bliss }): SpeltConcept => ({ id, label, bliss }));
  const all = [...new Map([...(publicConcepts ?? []), ...ours].map((concept) => [concept.id, concept])).values()];
  const pictured = core.filter(({ openmoji }) => openmoji);
  const tables = {
    concepts: addTable(
      CONCEPTS,
      all.map(({ id, label }): [number, Concept] => [id, { label }]),
    ),
    sets: {
      bliss: addTable(
        'bliss',
        all.map(({ id, bliss }) => [id, [drawBliss(bliss)]]),
      ),
      openmoji: addTable(
        'openmoji',
        pictured.map(({ id, openmoji }) => [id, [drawOpenMoji(openmoji)]]),
      ),
    },
  };

  const version = sha256(JSON.stringify(tables)).slice(0, 16);
  const index: RegistryIndex = { version, edition: publicConcepts ? 'full' : 'core', ...tables };
  files.set(INDEX_PATH, JSON.stringify(index));
  return { index, files };
}

export async function writeRegistry({ files }: CompiledRegistry, extensionFolder: string): Promise<void> {
  await rm(join(extensionFolder, REGISTRY_FOLDER), { recursive: true, force: true });
  for (const [path, text] of files) {
    await mkdir(dirname(join(extensionFolder, path)), { recursive: true });
    await writeFile(join(extensionFolder, path), text);
  }
}
