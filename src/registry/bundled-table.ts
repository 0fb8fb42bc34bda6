import browser from 'webextension-polyfill';
import { shardOf, shardPath, type TableInfo } from './format.ts';
import type { ShardCache } from './shard-cache.ts';

export async function readBundled(path: string): Promise<string> {
  const response = await fetch(browser.runtime.getURL(path));
  if (!response.ok) throw new Error(`${path} is missing from the extension.`);
  return response.text();
}

async function sha256(text: string): Promise<string> {
  const bytes = new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text)));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** One table of the bundled registry, read through the cache a shard at a time. */
export class BundledTable<Row> {
  readonly #name: string;
  readonly #info: TableInfo;
  readonly #cache: ShardCache;

  constructor(name: string, info: TableInfo, cache: ShardCache) {
    this.#name = name;
    this.#info = info;
    this.#cache = cache;
  }

  get size(): number {
    return this.#info.size;
  }

  async lookUp(ids: number[]): Promise<Map<number, Row>> {
    const found = new Map<number, Row>();
    const shards = [...Map.groupBy(ids, shardOf)].map(async ([shard, wanted]) => {
      const rows: Record<number, Row> = JSON.parse(await this.#readShard(shard));
      for (const id of wanted) {
        const row = rows[id];
        if (row) found.set(id, row);
      }
    });
    await Promise.all(shards);
    return found;
  }

  async #readShard(shard: number): Promise<string> {
    const path = shardPath(this.#name, shard);
    const cached = await this.#cache.read(path);
    // Damage that still parses would show a wrong symbol, so only the digest will do.
    if (typeof cached === 'string' && (await sha256(cached)) === this.#info.digests[shard]) return cached;
    const text = await readBundled(path);
    void this.#cache.write(path, text);
    return text;
  }
}
