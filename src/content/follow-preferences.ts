import type { Preferences } from '../preferences/schema.ts';
import { ask, onNotice } from '../protocol/client.ts';
import { report } from './report.ts';

/** Calls back with this frame's preferences, now and whenever they may have changed. */
export function followPreferences(listener: (preferences: Preferences) => void, signal: AbortSignal): void {
  let latest = 0;
  const refresh = (): void => {
    const turn = ++latest;
    ask({ type: 'get-preferences' })
      .then((preferences) => {
        if (turn === latest && !signal.aborted) listener(preferences);
      })
      .catch(report);
  };

  onNotice('preferences-changed', refresh, signal);
  // A page in the back/forward cache gets no notices.
  addEventListener('pageshow', ({ persisted }) => persisted && refresh(), { signal });
  refresh();
}
