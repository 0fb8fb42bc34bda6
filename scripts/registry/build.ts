import { type CompiledRegistry, compileRegistry } from './compile.ts';
import { readCoreTable } from './core-table.ts';
import { Unavailable } from './download.ts';
import { type PublicConcepts, readPublicConcepts } from './public-concepts.ts';
import type { SourceOptions } from './sources.ts';

const count = new Intl.NumberFormat('en').format;

async function readOrExplain(options: SourceOptions): Promise<PublicConcepts | undefined> {
  try {
    return await readPublicConcepts(options);
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    console.warn(`${error.message}.`);
    console.warn('Using the core registry of everyday concepts. For the full one, see docs/registry.md.');
    return undefined;
  }
}

/** Compiles the fullest registry that can be had, and says which it is. */
export async function buildRegistry(options: SourceOptions): Promise<CompiledRegistry> {
  const sources = await readOrExplain(options);
  const registry = compileRegistry(readCoreTable(), sources?.concepts);
  const { edition, concepts, sets } = registry.index;
  const sizes = Object.entries(sets).map(([name, { size }]) => `${name} ${count(size)}`);
  console.log(`Registry: ${edition}, ${count(concepts.size)} concepts (${sizes.join(', ')}).`);
  if (sources) {
    const drawn = new Set(sources.concepts.map(({ id }) => id));
    const covered = sources.published.filter((id) => drawn.has(id));
    console.log(`Bliss draws ${count(covered.length)} of the ${count(sources.published.length)} published IDs.`);
  }
  return registry;
}
