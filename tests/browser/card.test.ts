import { expect } from 'vitest';
import { CUP, CUP_OF_TEA, mark, NAME, TEA } from '../support/concepts.ts';
import { middle, shapeOf } from '../support/drawings.ts';
import { test } from '../support/fixture.ts';
import { settle } from '../support/session.ts';

const card = (...ids) => ({ card: ids.map((id) => shapeOf(id)) });

async function openWithHover(session, body) {
  const page = await session.open(body, { preferences: { symbols: { show: 'hover' } } });
  await page.locator('[data-clearpage-card]').first().waitFor();
  return page;
}

test('the card opens on hover, stays while pointed at, and closes when the pointer leaves', async ({ session }) => {
  const page = await openWithHover(session, `<div style="padding:150px">${CUP_OF_TEA}</div>`);
  await session.shows(page, {});
  await page.hover('#cup');
  const { card: box } = await session.shows(page, card(CUP));
  await page.mouse.move(middle(box), box.top + 10, { steps: 8 });
  // Timers fire in order, so this one fires after any that would have closed the card.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 500)));
  await session.shows(page, card(CUP));
  await page.mouse.move(900, 600);
  await session.shows(page, {});
});

test('Escape closes the card, and it stays closed while the pointer is on the word', async ({ session }) => {
  const page = await openWithHover(session, CUP_OF_TEA);
  await page.hover('#cup');
  await session.shows(page, card(CUP));
  await page.keyboard.press('Escape');
  await page.hover('#cup', { position: { x: 2, y: 5 } });
  await settle(page);
  expect(await session.drawings(page)).toEqual([]);
});

test('the keyboard reaches the card of a word, a link and a field, with one stop each', async ({ session }) => {
  const page = await openWithHover(
    session,
    `${mark(TEA, 'tea')} <a href="#">${mark(CUP, 'cup')} of ${mark(TEA, 'tea')}</a>
     <label for="name" adapt-symbol="${NAME}">Name</label><input id="name"> ${mark(CUP, 'unseen', 'style="position:absolute;width:1px;height:1px;overflow:hidden"')}<button>Plain</button>`,
  );
  for (const expected of [card(TEA), card(CUP, TEA), card(NAME), {}]) {
    await page.keyboard.press('Tab');
    await session.shows(page, expected);
  }
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Plain');
});

test('the keyboard reaches cards inside a shadow root', async ({ session }) => {
  const page = await openWithHover(session, `<div><template shadowrootmode="open">${CUP_OF_TEA}</template></div>`);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  expect(await session.shows(page, card(TEA))).toHaveProperty('card');
});

test('a touch opens the card, and a touch elsewhere closes it', async ({ session }) => {
  const page = await openWithHover(session, CUP_OF_TEA);
  const cdp = await session.context.newCDPSession(page);
  const tap = async (x, y) => {
    await cdp.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    await cdp.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  const { x, y } = await page.locator('#tea').boundingBox();
  await tap(x + 8, y + 8);
  await session.shows(page, card(TEA));
  await tap(600, 500);
  await session.shows(page, {});
});

test('the card stays inside the window and above a modal dialog, which its Escape leaves open', async ({ session }) => {
  const page = await openWithHover(
    session,
    `<dialog style="margin:0;padding:0;overflow:hidden"><button autofocus>Go</button>${mark(CUP, 'cup', 'id="cup"')}</dialog>
     <script>document.querySelector('dialog').showModal()</script>`,
  );
  await page.hover('#cup');
  const { card: box } = await session.shows(page, card(CUP));
  expect(Math.min(box.left, box.top)).toBeGreaterThan(0);
  const onTop = await page.evaluate(
    ([x, y]) => document.elementFromPoint(x, y).localName,
    [middle(box), box.bottom - 4],
  );
  expect(onTop).toBe('clearpage-view');
  await page.keyboard.press('Escape');
  await session.shows(page, {});
  expect(await page.isVisible('dialog')).toBe(true);
  await page.keyboard.press('Escape');
  await expect.poll(() => page.isVisible('dialog')).toBe(false);
});
