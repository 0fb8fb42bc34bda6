/** The compiled registry: tables keyed by concept ID, each split into shards that load alone. */

export const REGISTRY_FOLDER = 'registry';
export const INDEX_PATH = `${REGISTRY_FOLDER}/index.json`;
export const SHARD_COUNT = 64;

/** The table of `Concept`s. Each other table is a symbol set, and holds a list of `Picture`s for a concept. */
export const CONCEPTS = 'concepts';

export interface Concept {
  label: string;
}

export interface TableInfo {
  size: number;
  /** The SHA-256 of each shard's text. */
  digests: string[];
}

export interface RegistryIndex {
  /** A digest of everything in the registry. */
  version: string;
  edition: 'full' | 'core';
  concepts: TableInfo;
  sets: Record<string, TableInfo>;
}

export function shardOf(conceptId: number): number {
  return conceptId % SHARD_COUNT;
}

export function shardPath(table: string, shard: number): string {
  return `${REGISTRY_FOLDER}/${table}/${shard}.json`;
}
