import { expect } from 'vitest';
import { CAT, CUP, CUP_OF_TEA, DOG, IMAGE, mark, TEA } from '../support/concepts.ts';
import { shapeOf } from '../support/drawings.ts';
import { test } from '../support/fixture.ts';
import { cupAndTea } from '../support/samples.ts';
import { settle } from '../support/session.ts';

const cat = (id) => mark(CAT, 'cat', `id="${id}"`);
const cats = (...ids) => Object.fromEntries(ids.map((id) => [id, [shapeOf(CAT)]]));

test('symbols follow markup that is added, changed and removed later', async ({ session }) => {
  const page = await session.open('<p>Nothing yet</p>');
  await page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), CUP_OF_TEA);
  await session.shows(page, cupAndTea());
  await page.evaluate((dog) => {
    document.getElementById('cup').setAttribute('adapt-symbol', dog);
    document.getElementById('tea').textContent = 'green tea';
  }, DOG);
  await session.shows(page, { cup: [shapeOf(DOG)], tea: [shapeOf(TEA)] });
  await page.evaluate(() => document.getElementById('cup').removeAttribute('adapt-symbol'));
  await session.shows(page, { tea: [shapeOf(TEA)] });
  expect(await page.innerHTML('#cup')).toBe('cup');
});

test("an image's symbol stays with it, and goes when it goes", async ({ session }) => {
  const page = await session.open(`<p><img id="cat" alt="Cat" ${IMAGE} adapt-symbol="${CAT}"></p>`);
  await session.shows(page, cats('cat'));
  await page.evaluate(
    (image) => document.getElementById('cat').insertAdjacentHTML('beforebegin', `<img id="new" ${image}>`),
    IMAGE,
  );
  await session.shows(page, cats('cat'));
  await page.evaluate(() => document.getElementById('cat').remove());
  await session.shows(page, {});
});

test('open shadow roots are adapted: nested, added later, and defined later', async ({ session }) => {
  const page = await session.open(
    `<div><template shadowrootmode="open">${cat('outer')}<p><template shadowrootmode="open">${cat('inner')}</template></p></template></div>
     <late-card></late-card>`,
  );
  await session.shows(page, cats('outer', 'inner'));
  await page.evaluate(([inside, added, defined]) => {
    document.querySelector('div').shadowRoot.append(document.createRange().createContextualFragment(inside));
    document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }).innerHTML = added;
    class LateCard extends HTMLElement {
      connectedCallback() {
        this.attachShadow({ mode: 'open' }).innerHTML = defined;
      }
    }
    customElements.define('late-card', LateCard);
  }, ['inside', 'added', 'defined'].map(cat));
  expect(Object.keys(await session.shows(page, cats('outer', 'inner', 'inside', 'added', 'defined')))).toHaveLength(5);
});

test('frames of every kind are adapted, and follow the site of their tab', async ({ session }) => {
  const foreign = (id) => session.publishPage(cat(id), { site: session.otherSite });
  const page = await session.open(
    `<iframe src="${session.publishPage(cat('same'))}"></iframe><iframe src="${foreign('cross')}"></iframe>
     <iframe sandbox="allow-scripts" src="${foreign('sandboxed')}"></iframe><iframe srcdoc='${cat('srcdoc')}'></iframe>
     <iframe src="data:text/html,${encodeURIComponent(cat('data'))}"></iframe><iframe id="blank"></iframe><script>blank.contentDocument.body.innerHTML = '${cat('written')}'</script>`,
  );
  const all = cats('same', 'cross', 'sandboxed', 'srcdoc', 'data', 'written');
  await session.shows(page, all);
  await session.prefer({ sites: { [session.site.origin]: { enabled: false } } });
  await session.shows(page, {});
  await session.prefer({ sites: { [session.otherSite.origin]: { enabled: false } } });
  await session.shows(page, all);
});

test('marked ruby, nested marks and copies get each symbol once', async ({ session }) => {
  const page = await session.open(
    `<p><ruby id="ruby" adapt-symbol="${CAT}">猫<rt>ねこ</rt></ruby></p>
     <p>${mark(CUP, `cup of ${mark(TEA, 'tea', 'id="tea"')}`, 'id="cup"')}</p>
     <p><a id="link" href="#" adapt-symbol="${CAT}">${cat('repeat')}</a></p>`,
  );
  const expected = { ...cupAndTea(), ...cats('ruby', 'link') };
  await session.shows(page, expected);
  await page.evaluate(() =>
    document.body.append(Object.assign(document.getElementById('tea').cloneNode(true), { id: 'copy' })),
  );
  await session.shows(page, { ...expected, copy: [shapeOf(TEA)] });
  await page.evaluate(() => {
    document.body.innerHTML += '<hr>';
  });
  await session.shows(page, { ...expected, copy: [shapeOf(TEA)] });
  expect(await session.drawings(page)).toHaveLength(5);
});

test.for([
  ['removes it', 'node.remove()'],
  ['removes it later', 'setTimeout(() => node.remove(), 120)'],
  ['writes its text again', "document.getElementById('cat').textContent = 'cat'"],
  ['restores its HTML', 'guarded.innerHTML = saved'],
])('we give up on an element whose page sees our drawing and %s', async ([, reaction], { session }) => {
  const page = await session.open(
    `${CUP_OF_TEA}<p id="guarded">${cat('cat')}</p><script>
       const saved = guarded.innerHTML;
       window.fights = 0;
       new MutationObserver((records) => {
         for (const node of records.flatMap((record) => [...record.addedNodes])) {
           if (node.localName === 'clearpage-view') { fights++; ${reaction}; }
         }
       }).observe(guarded, { childList: true, subtree: true });
     </script>`,
  );
  const isOver = async () => {
    const before = await page.evaluate(() => window.fights);
    await settle(page);
    return page.evaluate(
      (before) => before > 0 && window.fights === before && !document.querySelector('#cat *'),
      before,
    );
  };
  await expect.poll(isOver).toBe(true);
  expect(await page.evaluate(() => window.fights)).toBeLessThanOrEqual(15);
  await session.shows(page, cupAndTea());
});

test('words that change on every frame keep their symbol', async ({ session }) => {
  const page = await session.open(cat('cat'));
  await session.shows(page, cats('cat'));
  await page.evaluate(async () => {
    for (let count = 0; count < 40; count++) {
      document.getElementById('cat').textContent = `${count} cats`;
      await new Promise(requestAnimationFrame);
    }
  });
  await session.shows(page, cats('cat'));
});

test('an element that the page empties child by child and refills keeps its symbol', async ({ session }) => {
  const page = await session.open(cat('cat'));
  for (let count = 0; count < 6; count++) {
    await session.shows(page, cats('cat'));
    await page.locator('#cat').evaluate((element, count) => {
      while (element.firstChild) element.firstChild.remove();
      element.append(`${count} cats`);
    }, count);
  }
  expect(await page.textContent('#cat')).toBe('5 cats');
});

test('a form whose fields are named like DOM properties is adapted like any other', async ({ session }) => {
  const fields = (...names) => names.map((name) => `<input type="hidden" name="${name}">`).join('');
  const page = await session.open(
    `<form adapt-symbol="">${fields('parentElement', 'parentNode', 'shadowRoot', 'children')}${cat('first')}</form>`,
  );
  await session.shows(page, cats('first'));
  await page.evaluate(
    (html) => {
      document.getElementById('first').append('s');
      document.body.insertAdjacentHTML('beforeend', html);
    },
    `<form>${fields('matches', 'closest')}${cat('second')}</form>`,
  );
  expect(await session.shows(page, cats('first', 'second'))).toHaveProperty('second');
});

test('a long page gets its visible symbols first, and each concept is asked for once', async ({ session }) => {
  await session.inWorker(() => {
    globalThis.asked = [];
    chrome.runtime.onMessage.addListener(({ ids }) => void (ids && globalThis.asked.push(ids)));
  });
  const concepts = [CUP, TEA, CAT, DOG];
  const lines = Array.from(
    { length: 1000 },
    (_, line) => `<p id="line${line}">${mark(concepts[line % 4], 'word')}</p>`,
  );
  const page = await session.open(
    `${lines.join('')}<script>
       line700.scrollIntoView();
       window.order = [];
       new MutationObserver((records) => order.push(...records.map(({ target }) => target.closest('p').id)))
         .observe(document.body, { childList: true, subtree: true });
     </script>`,
  );
  await page.waitForFunction(() => document.querySelectorAll('clearpage-view').length === 1000);
  const order = await page.evaluate(() => window.order);
  expect(order.indexOf('line705')).toBeLessThan(order.indexOf('line0'));
  expect(order).toHaveLength(1000);
  const asked = await session.inWorker(() => globalThis.asked);
  expect(asked.map((ids) => ids.toSorted())).toEqual([concepts.toSorted()]);
});

test('a page from the back/forward cache takes the current preferences', async ({ session }) => {
  const page = await session.open(
    `${CUP_OF_TEA}<script>addEventListener('pageshow', ({ persisted }) => { if (persisted) document.title = 'restored'; })</script>`,
  );
  await session.shows(page, cupAndTea());
  await page.goto(session.publishPage(cat('cat')));
  await session.prefer({ symbols: { set: 'openmoji' } });
  await session.shows(page, { cat: [shapeOf(CAT, 'openmoji')] });
  await page.evaluate(() => history.back());
  const title = () => session.control.evaluate(async (id) => (await chrome.tabs.get(id)).title, session.tabOf(page));
  await expect.poll(title).toBe('restored');
  await session.shows(page, cupAndTea('openmoji'));
});

test('a page that moves on with pushState is adapted, and still follows preferences', async ({ session }) => {
  const page = await session.open(CUP_OF_TEA);
  await session.shows(page, cupAndTea());
  await page.evaluate((html) => {
    history.pushState(null, '', '/elsewhere');
    document.body.innerHTML = html;
  }, cat('cat'));
  await session.shows(page, cats('cat'));
  await session.prefer({ sites: { [session.site.origin]: { symbols: { set: 'openmoji' } } } });
  await session.shows(page, { cat: [shapeOf(CAT, 'openmoji')] });
});
