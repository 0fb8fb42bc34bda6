import { ADAPTATIONS } from './adaptations/index.ts';
import { followPreferences } from './follow-preferences.ts';
import { Lifetime } from './lifetime.ts';
import { Runner } from './runner.ts';
import { Scanner } from './scanner/scanner.ts';

function start(): void {
  const lifetime = new Lifetime();
  const scanner = new Scanner(
    ADAPTATIONS.flatMap(({ attributes }) => attributes),
    lifetime,
  );
  const runners = ADAPTATIONS.map((adaptation) => new Runner(adaptation, scanner.marked, lifetime.signal));

  // Until markup is found there is no message, so an ordinary page does not wake the worker.
  let following = false;
  scanner.start((changes) => {
    for (const runner of runners) runner.refresh(changes);
    if (following) return;
    following = true;
    lifetime.watch();
    followPreferences((preferences) => {
      for (const runner of runners) runner.configure(preferences);
    }, lifetime.signal);
  });
}

// A page that is loaded ahead of time is not yet in its tab, whose site decides the preferences.
if ('prerendering' in document && document.prerendering) document.addEventListener('prerenderingchange', start);
else start();
