import * as z from 'zod/mini';
import { PINS, readSource, type SourceOptions } from './sources.ts';

const explanations = z.object({
  data: z.array(
    z.object({
      id: z.number(),
      bciAvId: z.optional(z.number()),
      gloss: z.string(),
      composition: z.optional(z.array(z.union([z.number(), z.string()]))),
    }),
  ),
});

const w3cRegistry = z.array(z.object({ bciav: z.number() }));

export interface SpeltConcept {
  id: number;
  label: string;
  /** The Bliss spelling, in the notation of bliss-svg-builder. */
  bliss: string;
}

export interface PublicConcepts {
  concepts: SpeltConcept[];
  /** The IDs in the W3C AAC Symbol Registry. */
  published: number[];
}

/** The first meaning of a gloss such as "hot (temperature), warm", without its notes. */
function labelOf(gloss: string): string {
  const [first = ''] = gloss.replace(/\s*\([^)]*\)/g, '').split(',');
  return first.trim() || gloss;
}

export async function readPublicConcepts(options: SourceOptions): Promise<PublicConcepts> {
  const { data } = explanations.parse(JSON.parse(await readSource(PINS.concepts, options)));
  const published = w3cRegistry.parse(JSON.parse(await readSource(PINS.published, options)));
  return {
    concepts: data.flatMap(({ id, bciAvId, gloss, composition = [id] }) => {
      const bliss = composition.map((part) => (typeof part === 'number' ? `B${part}` : part)).join('');
      return bciAvId === undefined ? [] : [{ id: bciAvId, label: labelOf(gloss), bliss }];
    }),
    published: published.map(({ bciav }) => bciav),
  };
}
