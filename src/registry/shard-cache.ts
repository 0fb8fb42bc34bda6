import { deleteDB, type IDBPDatabase, openDB } from 'idb';

/** Holds nothing but copies of bundled files, so it may be deleted at any time. */
const DATABASE = 'registry-cache';
const STORE = 'shards';

/** IndexedDB can hang as well as fail. After this long the bundle is the quicker way. */
const PATIENCE_MS = 300;

/** The text of the shards that have been used, for one registry version. No failure of IndexedDB reaches the caller. */
export class ShardCache {
  readonly #version: string;
  #connection: Promise<IDBPDatabase> | undefined;

  constructor(version: string) {
    this.#version = version;
  }

  /** Whatever is stored for the path. It may be damaged, so the caller checks it. */
  read(path: string): Promise<unknown> {
    const stored = this.#use((database) => database.get(STORE, [this.#version, path]));
    return Promise.race([stored, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  }

  async write(path: string, text: string): Promise<void> {
    await this.#use((database) => database.put(STORE, text, [this.#version, path]));
  }

  async #use(action: (database: IDBPDatabase) => Promise<unknown>): Promise<unknown> {
    // A database that cannot be opened as ours is damaged, or is from another release.
    this.#connection ??= this.#open().catch(() => deleteDB(DATABASE).then(() => this.#open()));
    const connection = this.#connection;
    try {
      return await action(await connection);
    } catch {
      if (this.#connection === connection) this.#disconnect();
      return undefined;
    }
  }

  async #open(): Promise<IDBPDatabase> {
    const database = await openDB(DATABASE, 1, {
      upgrade: (created) => void created.createObjectStore(STORE),
      blocking: () => this.#disconnect(),
      terminated: () => this.#disconnect(),
    });
    try {
      // Arrays sort after strings, so these two ranges hold every key but this version's.
      await database.delete(STORE, IDBKeyRange.upperBound([this.#version]));
      await database.delete(STORE, IDBKeyRange.lowerBound([this.#version, []]));
      return database;
    } catch (error) {
      database.close();
      throw error;
    }
  }

  #disconnect(): void {
    this.#connection?.then(
      (database) => database.close(),
      () => undefined,
    );
    this.#connection = undefined;
  }
}
