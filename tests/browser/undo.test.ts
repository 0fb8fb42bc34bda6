import { expect } from 'vitest';
import { CUP_OF_TEA } from '../support/concepts.ts';
import { test } from '../support/fixture.ts';
import { EVERY_KIND, everyKindShown, SHOWN_MODES } from '../support/samples.ts';
import { htmlOf } from '../support/session.ts';

test.for(SHOWN_MODES)('switching "%s" off restores the HTML and every pixel', async (show, { session }) => {
  const page = await session.open(EVERY_KIND, { preferences: { enabled: false } });
  const look = () => page.screenshot({ fullPage: true, caret: 'initial' });
  const [html, pixels] = [await htmlOf(page), await look()];

  await session.prefer({ symbols: { show } });
  await everyKindShown(session, page, show);
  expect((await look()).equals(pixels)).toBe(false);

  await session.prefer({ enabled: false, symbols: { show } });
  await expect.poll(() => htmlOf(page)).toBe(html);
  expect((await look()).equals(pixels)).toBe(true);
});

test.for(SHOWN_MODES)('a copy that the page made during "%s" is clean afterwards too', async (show, { session }) => {
  const page = await session.open(CUP_OF_TEA, { preferences: { symbols: { show } } });
  await expect.poll(() => page.innerHTML('body')).toContain('clearpage');
  await page.evaluate(() => {
    window.kept = document.body.innerHTML;
    document.body.append(document.getElementById('sentence').cloneNode(true));
  });
  await session.prefer({ enabled: false });
  await expect.poll(() => page.innerHTML('body')).toBe(CUP_OF_TEA.repeat(2));
  await page.evaluate(() => document.body.insertAdjacentHTML('beforeend', window.kept));
  expect(await page.innerHTML('body')).toBe(CUP_OF_TEA.repeat(3));
});

test('a tab stop that the page sets for itself outlasts ours', async ({ session }) => {
  const page = await session.open(CUP_OF_TEA, { preferences: { symbols: { show: 'hover' } } });
  await page.waitForSelector('#cup[tabindex]');
  await page.evaluate(() => document.getElementById('cup').setAttribute('tabindex', '-1'));
  await session.prefer({ enabled: false });
  await page.waitForSelector('#tea:not([tabindex])');
  expect(await page.getAttribute('#cup', 'tabindex')).toBe('-1');
});
