import AxeBuilder from '@axe-core/playwright';
import { expect } from 'vitest';
import { CAT, CUP_OF_TEA } from '../support/concepts.ts';
import { shapeOf, wordsBox } from '../support/drawings.ts';
import { test } from '../support/fixture.ts';
import { cupAndTea } from '../support/samples.ts';

const toggle = (page, name) => page.getByRole('switch', { name }).click();

async function choose(page, name) {
  await page.getByRole('radio', { name }).click();
  await page.getByRole('radio', { name, checked: true }).waitFor();
}

test("the popup's main switch turns every site off and on", async ({ session }) => {
  const pages = [await session.open(CUP_OF_TEA), await session.open(CUP_OF_TEA, { site: session.otherSite })];
  const popup = await session.popupFor(pages[0]);
  await toggle(popup, 'Clearpage');
  await popup.getByText('Clearpage is off').waitFor();
  for (const page of pages) await session.shows(page, {});
  expect(await session.stored()).toEqual({ version: 1, enabled: false });
  await toggle(popup, 'Clearpage');
  for (const page of pages) await session.shows(page, cupAndTea());
});

test("the popup's site switch changes that site alone, and leaves no trace once back on", async ({ session }) => {
  const [here, there] = [await session.open(CUP_OF_TEA), await session.open(CUP_OF_TEA, { site: session.otherSite })];
  const popup = await session.popupFor(here);
  await toggle(popup, new URL(here.url()).host);
  await session.shows(here, {});
  await session.shows(there, cupAndTea());
  await expect
    .poll(() => session.stored())
    .toEqual({ version: 1, sites: { [session.site.origin]: { enabled: false } } });
  await popup.getByRole('switch', { name: 'On this site', checked: false }).click();
  await session.shows(here, cupAndTea());
  expect(await session.stored()).toEqual({ version: 1 });
});

test('the popup changes the mode by keyboard, and keeps fields that it does not know', async ({ session }) => {
  const page = await session.open(CUP_OF_TEA, { preferences: { future: [1], symbols: { tint: 'blue' } } });
  const popup = await session.popupFor(page);
  await popup.getByRole('radio', { name: 'Above words' }).press('ArrowRight');
  await expect
    .poll(() => session.stored())
    .toEqual({ version: 1, future: [1], symbols: { tint: 'blue', show: 'before' } });
  const isBefore = async () => (await session.shows(page, cupAndTea())).cup.right <= (await wordsBox(page, 'cup')).left;
  await expect.poll(isBefore).toBe(true);
});

test('the popup says when it cannot change a page, or the chosen set is missing', async ({ session }) => {
  await session.prefer({ symbols: { set: 'widgit' } });
  const popup = await session.popupFor(await session.visit('chrome://version'));
  await expect
    .poll(() => popup.innerText('main'))
    .toMatch(/cannot change this page[\s\S]*“widgit” is not on this computer/);
  expect(await popup.getByRole('switch').count()).toBe(1);
});

test('the popup fits its window, and opens the options page', async ({ session }) => {
  const popup = await session.popupFor(await session.open(CUP_OF_TEA));
  await popup.getByRole('radio').first().waitFor();
  expect((await popup.locator('main').boundingBox()).height).toBeLessThanOrEqual(600);
  await popup.getByRole('button', { name: 'More settings' }).click();
  await expect
    .poll(() => session.context.pages().map((page) => page.url()))
    .toContain(`${session.base}src/ui/options/index.html`);
});

test('set, size and mode in the options change the preview and open pages alike', async ({ session }) => {
  const page = await session.open(CUP_OF_TEA);
  const options = await session.options();
  const preview = options.getByRole('region', { name: 'How it will look' });
  await expect.poll(() => preview.locator('svg').count()).toBe(3);

  await choose(options, 'OpenMoji');
  await choose(options, 'Very large');
  await expect.poll(() => preview.locator('img').first().getAttribute('src')).toBe(shapeOf(CAT, 'openmoji'));
  await expect.poll(async () => (await preview.locator('img').first().boundingBox()).height).toBe(108);
  await expect.poll(async () => (await session.shows(page, cupAndTea('openmoji'))).cup.height).toBe(96);

  await choose(options, 'Symbols only');
  await expect.poll(() => preview.innerText()).not.toContain('cat');
  await choose(options, 'No symbols');
  await expect.poll(() => preview.innerText()).toContain('The cat sleeps on the bed.');
  await session.shows(page, {});
  expect(await session.stored()).toEqual({ version: 1, symbols: { set: 'openmoji', size: 'huge', show: 'off' } });
});

test('the options page reflows in a narrow window', async ({ session }) => {
  await session.prefer({ symbols: { set: 'openmoji', size: 'huge' } });
  const options = await session.options((page) => page.setViewportSize({ width: 320, height: 600 }));
  await expect.poll(() => options.getByRole('group', { name: 'Which symbols' }).locator('img').count()).toBe(3);
  expect(await options.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test('a choice that cannot be saved is reported, and is not shown as made', async ({ session }) => {
  const options = await session.options();
  await options.evaluate(() => {
    chrome.storage.local.set = () => Promise.reject(new Error('The disk is full.'));
  });
  await options.getByRole('radio', { name: 'Small' }).click();
  await expect.poll(() => options.innerText('main')).toMatch(/not saved.*The disk is full/);
  expect(await options.getByRole('radio', { name: 'Medium' }).isChecked()).toBe(true);
});

test.for(['light', 'dark'])('the popup and the options page pass axe in %s', async (colorScheme, { session }) => {
  for (const page of [await session.popupFor(await session.open(CUP_OF_TEA)), await session.options()]) {
    await page.emulateMedia({ colorScheme });
    await page.locator('.symbols').first().waitFor();
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  }
});
