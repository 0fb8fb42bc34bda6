import type { SetSummary } from '../protocol/messages.ts';
import type { Instructions, Picture } from '../protocol/rendering.ts';
import { BundledTable, readBundled } from './bundled-table.ts';
import { CONCEPTS, type Concept, INDEX_PATH, type RegistryIndex } from './format.ts';
import { ShardCache } from './shard-cache.ts';

interface Tables {
  concepts: BundledTable<Concept>;
  sets: Map<string, BundledTable<Picture[]>>;
}

let tables: Promise<Tables> | undefined;

async function readTables(): Promise<Tables> {
  const index: RegistryIndex = JSON.parse(await readBundled(INDEX_PATH));
  const cache = new ShardCache(index.version);
  return {
    concepts: new BundledTable(CONCEPTS, index.concepts, cache),
    sets: new Map(Object.entries(index.sets).map(([id, info]) => [id, new BundledTable(id, info, cache)])),
  };
}

function openTables(): Promise<Tables> {
  tables ??= readTables();
  return tables;
}

export async function listSets(): Promise<SetSummary[]> {
  return [...(await openTables()).sets].map(([id, { size }]) => ({ id, size }));
}

/** Draws each concept in the first of the sets that has it. No other set stands in: the person could not read it. */
export async function resolveSymbols(ids: number[], setIds: string[]): Promise<Instructions> {
  const { concepts, sets } = await openTables();
  const known = await concepts.lookUp(ids);
  const instructions: Instructions = {};
  for (const setId of setIds) {
    const missing = [...known].filter(([id]) => !instructions[id]);
    const found = await sets.get(setId)?.lookUp(missing.map(([id]) => id));
    for (const [id, { label }] of missing) {
      const pictures = found?.get(id);
      if (pictures) instructions[id] = { label, pictures };
    }
  }
  return instructions;
}
