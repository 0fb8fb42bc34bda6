import { isOrphaned } from '../protocol/client.ts';

const CHECK_EVERY_MS = 1000;

/** The content script's own global object, which the page cannot see. */
const world = globalThis as { clearpageLifetime?: AbortController };

/** How long this content script is in charge of its frame. When the signal aborts, everything is undone. */
export class Lifetime {
  readonly #controller = new AbortController();
  readonly signal: AbortSignal = this.#controller.signal;

  constructor() {
    // A tab that is loading while the extension starts gets the script twice.
    world.clearpageLifetime?.abort();
    world.clearpageLifetime = this.#controller;
  }

  /** Ends the lifetime if the extension has gone. Returns whether it goes on. */
  check(): boolean {
    if (isOrphaned()) this.#controller.abort();
    return !this.signal.aborted;
  }

  /** No event says that the extension was disabled, and an open port would keep the worker from resting. */
  watch(): void {
    const timer = setInterval(() => {
      if (!this.check()) clearInterval(timer);
    }, CHECK_EVERY_MS);
  }
}
