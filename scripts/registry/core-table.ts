import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import * as z from 'zod/mini';
import { CommandError } from '../command.ts';
import { projectPath } from '../paths.ts';

const FILE = 'registry-data/core.tsv';

const row = z.object({
  id: z.pipe(z.string().check(z.regex(/^\d+$/, 'must be a BCI ID')), z.transform(Number)),
  words: z.pipe(
    z.string().check(z.minLength(1, 'must not be empty')),
    z.transform((words) => words.split(/\s*,\s*/)),
  ),
  pos: z.enum(
    [
      'noun',
      'verb',
      'adjective',
      'adverb',
      'pronoun',
      'determiner',
      'preposition',
      'conjunction',
      'number',
      'interjection',
    ],
    'is not a part of speech that we use',
  ),
  bliss: z.string().check(z.minLength(1, 'must not be empty')),
  // Editors drop a trailing tab, and with it this column.
  openmoji: z._default(z.string().check(z.regex(/^([0-9A-F]+(-[0-9A-F]+)*)?$/, 'must be a hexcode, or empty')), ''),
});

export type CoreConcept = z.output<typeof row>;

export function parseCoreTable(text: string): CoreConcept[] {
  const { data } = Papa.parse<Record<string, string>>(text, {
    delimiter: '\t',
    header: true,
    comments: '#',
    skipEmptyLines: 'greedy',
    transform: (cell) => cell.trim(),
  });
  const seen = new Set<number>();
  return data.map((cells) => {
    const { data: concept, error } = row.safeParse(cells);
    const refuse = (cause: string): CommandError => new CommandError(`${FILE}, concept ${cells.id}: ${cause}.`);
    if (error) throw refuse(error.issues.map(({ path, message }) => `"${path.join('.')}" ${message}`).join('; '));
    if (seen.has(concept.id)) throw refuse('it is listed twice');
    seen.add(concept.id);
    return concept;
  });
}

export function readCoreTable(): CoreConcept[] {
  return parseCoreTable(readFileSync(projectPath(FILE), 'utf8'));
}
