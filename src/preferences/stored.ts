import { DEFAULTS, overlay, type Preferences, VERSION } from './schema.ts';

/** The sparse object in storage. Anyone may have written it, so no field has a known type. */
export type Stored = Record<string, unknown>;

export function asStored(value: unknown): Stored {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Stored) : {};
}

function valueAt(stored: unknown, path: string[]): unknown {
  return path.reduce((value, key) => asStored(value)[key], stored);
}

/** A copy with one field set, or removed when `value` is undefined. Objects that this empties are removed too. */
function withValue(stored: unknown, [key = '', ...rest]: string[], value: unknown): Stored | undefined {
  const { [key]: old, ...others } = asStored(stored);
  const next = rest.length > 0 ? withValue(old, rest, value) : value;
  if (next !== undefined) return { ...others, [key]: next };
  return Object.keys(others).length > 0 ? others : undefined;
}

function change(stored: Stored, path: string[], value: unknown): Stored {
  return { version: VERSION, ...withValue(stored, path, value) };
}

/** The key of an address in `sites`. Only web sites have one. */
export function siteOf(address: string | undefined): string | undefined {
  return address && /^https?:/.test(address) && URL.canParse(address) ? new URL(address).origin : undefined;
}

/** What applies on a site, or everywhere else when no site is given. */
export function resolvePreferences(stored: Stored, site?: string): Preferences {
  const general = overlay(DEFAULTS, stored);
  return site ? overlay(general, valueAt(stored, ['sites', site])) : general;
}

export function withEnabled(stored: Stored, enabled: boolean): Stored {
  return change(stored, ['enabled'], enabled);
}

/** A site keeps an entry only while it differs, so that the main switch still rules it afterwards. */
export function withSiteEnabled(stored: Stored, site: string, enabled: boolean): Stored {
  const differs = enabled !== resolvePreferences(stored).enabled;
  return change(stored, ['sites', site, 'enabled'], differs ? enabled : undefined);
}

/** Changes the general choice, or the site's own where it has one, so that the change shows on that site. */
export function withSymbolChoice<Field extends keyof Preferences['symbols']>(
  stored: Stored,
  field: Field,
  value: Preferences['symbols'][Field],
  site?: string,
): Stored {
  const general = ['symbols', field];
  const own = site && ['sites', site, ...general];
  return change(stored, own && valueAt(stored, own) !== undefined ? own : general, value);
}
