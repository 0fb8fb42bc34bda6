import type { Preferences } from './schema.ts';

/** The chosen set, then its fallbacks. Apart from the schema, so that the content script can use it without zod. */
export function setsToTry({ set, fallback }: Preferences['symbols']): string[] {
  return [set, ...fallback];
}
