import { ask } from '../protocol/client.ts';
import { MAX_IDS_PER_MESSAGE } from '../protocol/limits.ts';
import type { Instructions } from '../protocol/rendering.ts';

/** Asks the worker about each concept once, in as few messages as it can. */
export class SymbolLookup {
  readonly #sets: string[];
  readonly #asked = new Set<number>();
  readonly #instructions: Instructions = {};

  constructor(sets: string[]) {
    this.#sets = sets;
  }

  async resolve(wanted: number[]): Promise<Instructions> {
    const missing = [...new Set(wanted)].filter((id) => !this.#asked.has(id));
    while (missing.length > 0) {
      const ids = missing.splice(0, MAX_IDS_PER_MESSAGE);
      Object.assign(this.#instructions, await ask({ type: 'resolve-symbols', ids, sets: this.#sets }));
      for (const id of ids) this.#asked.add(id);
    }
    return this.#instructions;
  }
}
