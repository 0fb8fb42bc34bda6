import { expect } from 'vitest';
import { CAT, CUP, CUP_OF_TEA, mark, NAME, SEND, TEA } from '../support/concepts.ts';
import { middle, shapeOf } from '../support/drawings.ts';
import { test } from '../support/fixture.ts';
import { cupAndTea, EVERY_KIND, everyKindShown, SHOWN_MODES } from '../support/samples.ts';

const OFF = { preferences: { enabled: false } };

test.for(SHOWN_MODES)(
  '"%s" moves, splits and removes no node, and keeps focus and selection',
  async (show, { session }) => {
    const page = await session.open(EVERY_KIND, OFF);
    await page.focus('#button');
    await page.evaluate(() => {
      const walker = document.createTreeWalker(document.body);
      window.nodes = [];
      while (walker.nextNode())
        window.nodes.push([walker.currentNode, walker.currentNode.parentNode, walker.currentNode.nodeValue]);
      window.removed = [];
      const note = (records) =>
        window.removed.push(...records.flatMap(({ removedNodes }) => [...removedNodes].map((node) => node.nodeName)));
      new MutationObserver(note).observe(document.body, { childList: true, subtree: true });
      getSelection().setBaseAndExtent(
        document.getElementById('cup').firstChild,
        1,
        document.getElementById('tea').firstChild,
        2,
      );
    });
    await session.prefer({ symbols: { show } });
    await everyKindShown(session, page, show);
    const state = await page.evaluate(() => ({
      changed: window.nodes.filter(([node, parent, value]) => node.parentNode !== parent || node.nodeValue !== value)
        .length,
      removed: window.removed.filter((name) => name !== 'CLEARPAGE-VIEW'),
      focus: document.activeElement.id,
      selection: getSelection().toString(),
    }));
    expect(state).toEqual({ changed: 0, removed: [], focus: 'button', selection: 'up of te' });
  },
);

test("a click on a symbol is a click on the page's own element", async ({ session }) => {
  const page = await session.open(
    `<button id="send" adapt-symbol="${SEND}" onclick="document.title = event.target.id">Send</button>`,
  );
  const { send } = await session.shows(page, { send: [shapeOf(SEND)] });
  await page.mouse.click(middle(send), send.top + send.height / 2);
  expect(await page.title()).toBe('send');
});

test.for(['above', 'before', 'instead'])(
  'in "%s" the whole symbol of a link can be clicked',
  async (show, { session }) => {
    const page = await session.open(
      `<p>A <a id="cup" href="#cup" adapt-symbol="${CUP}">cup</a> of <a href="#tea">${mark(TEA, 'tea', 'id="tea"')}</a></p>`,
      { preferences: { symbols: { show } } },
    );
    for (const [id, symbol] of Object.entries(await session.shows(page, cupAndTea()))) {
      await page.mouse.click(middle(symbol), symbol.top + 2);
      await expect.poll(() => new URL(page.url()).hash).toBe(`#${id}`);
    }
  },
);

test("a script that writes to a word's first child still changes the word", async ({ session }) => {
  const page = await session.open(CUP_OF_TEA);
  await session.shows(page, cupAndTea());
  await page.evaluate(
    () => Object.assign(document.getElementById('cup').firstChild, { nodeValue: 'mug' }) && undefined,
  );
  expect(await page.innerText('#sentence')).toBe('A mug of tea.');
});

test.for(['above', 'before', 'instead'])(
  'copying a sentence in "%s" gives the words alone',
  async (show, { session }) => {
    const page = await session.open(
      `<p id="sentence">A ${mark(CUP, 'cup ', 'id="cup"')}of ${mark(TEA, '<i>hot</i> tea', 'id="tea"')}, ${mark(`${NAME} ${CAT}`, 'שמה', 'id="name"')}.</p><textarea></textarea>`,
      { preferences: { symbols: { show } } },
    );
    await session.shows(page, { ...cupAndTea(), name: [shapeOf(NAME), shapeOf(CAT)] });
    await page.evaluate(() => getSelection().selectAllChildren(document.getElementById('sentence')));
    await page.keyboard.press('ControlOrMeta+C');
    await page.focus('textarea');
    await page.keyboard.press('ControlOrMeta+V');
    expect(await page.inputValue('textarea')).toBe('A cup of hot tea, שמה.');
    expect(await page.innerText('#sentence')).toBe('A cup of hot tea, שמה.');
  },
);

test.for(SHOWN_MODES)('"%s" leaves what an editor saves unchanged', async (show, { session }) => {
  const saved = `<p>${mark(CAT, 'cat')} <span contenteditable="false">${mark(CAT, 'chip')}</span></p>`;
  const page = await session.open(`<div id="editor" contenteditable>${saved}</div>${EVERY_KIND}`, {
    preferences: { symbols: { show } },
  });
  await everyKindShown(session, page, show);
  expect(await page.innerHTML('#editor')).toBe(saved.replaceAll(' >', '>'));
});

test('symbols leave content as soon as it becomes editable', async ({ session }) => {
  const page = await session.open(CUP_OF_TEA);
  await session.shows(page, cupAndTea());
  const saved = await page.evaluate(async () => {
    document.body.contentEditable = 'true';
    await Promise.resolve();
    return document.body.innerHTML;
  });
  expect(saved).toBe(CUP_OF_TEA);

  await page.evaluate(() => document.body.removeAttribute('contenteditable'));
  await session.shows(page, cupAndTea());
  await page.evaluate(() => Object.assign(document, { designMode: 'on' }) && undefined);
  await page.click('#sentence');
  expect(await page.innerHTML('body')).toBe(CUP_OF_TEA);
});

test.for(['above', 'instead'])('a form sends the same data in "%s"', async (show, { session }) => {
  const page = await session.open(
    `<form action="/sent"><textarea id="note" name="note" adapt-symbol="${CAT}">cat</textarea>
       <select id="drink" name="drink" adapt-symbol="${CUP}"><option adapt-symbol="${TEA}">Tea</option></select>
       <input id="go" type="submit" name="go" value="Send it" adapt-symbol="${SEND}"></form>`,
    { preferences: { symbols: { show } } },
  );
  await session.shows(page, { note: [shapeOf(CAT)], drink: [shapeOf(CUP)], go: [shapeOf(SEND)] });
  await page.click('#go');
  await expect.poll(() => session.requests).toContain('/sent?note=cat&drink=Tea&go=Send+it');
});
