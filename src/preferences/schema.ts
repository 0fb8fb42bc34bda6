import * as z from 'zod/mini';

export const VERSION = 1;
export const SYMBOL_MODES = ['above', 'before', 'instead', 'hover', 'off'] as const;
export const SYMBOL_SIZES = ['small', 'medium', 'large', 'huge'] as const;
export const MAX_FALLBACK_SETS = 16;

export type SymbolMode = (typeof SYMBOL_MODES)[number];
export type SymbolSize = (typeof SYMBOL_SIZES)[number];

/** What applies to one page, with every field filled in. */
export interface Preferences {
  enabled: boolean;
  symbols: { show: SymbolMode; set: string; fallback: string[]; size: SymbolSize };
}

export const DEFAULTS: Preferences = {
  enabled: true,
  symbols: { show: 'above', set: 'bliss', fallback: [], size: 'medium' },
};

export const setId = z.string().check(z.minLength(1), z.maxLength(200));

/** Reads a sparse object over `base`. A missing or invalid field takes its value from `base`, alone. */
export function overlay(base: Preferences, sparse: unknown): Preferences {
  const symbols = z.object({
    show: z.catch(z.enum(SYMBOL_MODES), base.symbols.show),
    set: z.catch(setId, base.symbols.set),
    fallback: z.catch(z.array(setId).check(z.maxLength(MAX_FALLBACK_SETS)), base.symbols.fallback),
    size: z.catch(z.enum(SYMBOL_SIZES), base.symbols.size),
  });
  const preferences = z.object({
    enabled: z.catch(z.boolean(), base.enabled),
    symbols: z.catch(symbols, base.symbols),
  });
  return z.catch(preferences, base).parse(sparse);
}
