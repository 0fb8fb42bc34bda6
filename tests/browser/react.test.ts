import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { build } from 'vite';
import { beforeAll, expect } from 'vitest';
import { projectPath } from '../../scripts/paths.ts';
import { CAT, CUP, DOG, TEA } from '../support/concepts.ts';
import { shapeOf } from '../support/drawings.ts';
import { test } from '../support/fixture.ts';
import { App } from '../support/react-app.ts';

let client = '';

beforeAll(async () => {
  // The development build, because it complains about more.
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    build: {
      write: false,
      lib: { entry: projectPath('tests/support/react-client.ts'), formats: ['iife'], name: 'app' },
    },
  });
  client = output[0].code;
});

const shapes = (concepts) =>
  Object.fromEntries(Object.entries(concepts).map(([id, concept]) => [id, [shapeOf(concept)]]));
const FIXED = { link: TEA, translated: TEA, field: CUP };

test.for(['above', 'before', 'instead'])(
  'React hydrates late, re-renders, reorders and removes, in "%s"',
  async (show, { session }) => {
    const script = session.publish(client, { headers: { 'content-type': 'text/javascript' } });
    const page = await session.open(
      `<div id="root">${renderToString(createElement(App))}</div><script src="${script}"></script>`,
      {
        preferences: { symbols: { show } },
      },
    );
    await session.shows(page, shapes({ ...FIXED, drink: CUP, cat: CAT, dog: DOG }));
    await page.fill('#field', 'typed early');

    await page.evaluate(() => window.hydrate());
    await page.waitForFunction(() => window.setPets);
    expect(session.errors).toEqual([]);
    expect(await page.inputValue('#field')).toBe('typed early');

    await page.evaluate(
      ([tea, cat, dog]) => {
        window.setDrink(['tea', tea]);
        window.setPets([
          ['dog', dog],
          ['cat', cat],
        ]);
      },
      [TEA, CAT, DOG],
    );
    await session.shows(page, shapes({ ...FIXED, drink: TEA, cat: CAT, dog: DOG }));
    expect(await page.locator('#drink, li').allTextContents()).toEqual(['tea', 'dog', 'cat']);

    await page.evaluate((cat) => window.setPets([['cat', cat]]), CAT);
    await session.shows(page, shapes({ ...FIXED, drink: TEA, cat: CAT }));
    expect(await page.textContent('#link')).toBe('1 pots of tea');
  },
);

test('outside a React root, what we add is an ordinary element', async ({ session }) => {
  const page = await session.open(renderToString(createElement(App)));
  await page.waitForSelector('clearpage-view', { state: 'attached' });
  expect(await page.evaluate(() => document.querySelector('clearpage-view').nodeType)).toBe(1);
});
