import browser from 'webextension-polyfill';
import { asStored, type Stored } from './stored.ts';

const KEY = 'preferences';

export async function readStored(): Promise<Stored> {
  return asStored((await browser.storage.local.get(KEY))[KEY]);
}

/** The lock is shared by all of the extension's pages, so two that save at once both keep their change. */
export async function updateStored(update: (stored: Stored) => Stored): Promise<void> {
  await navigator.locks.request(KEY, async () => {
    await browser.storage.local.set({ [KEY]: update(await readStored()) });
  });
}

export function onStoredChange(listener: (stored: Stored) => void): void {
  browser.storage.local.onChanged.addListener((changes) => {
    const change = changes[KEY];
    if (change) listener(asStored(change.newValue));
  });
}

/** By default a content script may write to `storage.local`. Firefox has no way to stop that yet (bug 1724754). */
export async function closeToContentScripts(): Promise<void> {
  const area = browser.storage.local as { setAccessLevel?(options: { accessLevel: string }): Promise<void> };
  await area.setAccessLevel?.({ accessLevel: 'TRUSTED_CONTEXTS' });
}
