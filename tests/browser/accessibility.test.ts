import AxeBuilder from '@axe-core/playwright';
import { expect } from 'vitest';
import { CUP, mark, TEA } from '../support/concepts.ts';
import { test } from '../support/fixture.ts';
import { cupAndTea, EVERY_KIND, everyKindShown, SHOWN_MODES } from '../support/samples.ts';

/** What Chromium gives a screen reader: each role and name, in order. */
async function spoken(session, page) {
  const cdp = await session.context.newCDPSession(page);
  const { nodes } = await cdp.send('Accessibility.getFullAXTree');
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const walk = ({ ignored, role, name, childIds = [] }) => {
    const silent = ignored || role.value === 'InlineTextBox' || (role.value === 'generic' && !name?.value);
    return [
      ...(silent ? [] : [`${role.value}: ${name?.value.trim()}`]),
      ...childIds.flatMap((id) => (byId.has(id) ? walk(byId.get(id)) : [])),
    ];
  };
  return walk(nodes[0]);
}

const violations = async (page) => (await new AxeBuilder({ page }).analyze()).violations.map(({ id }) => id);

test.for(SHOWN_MODES)(
  'in "%s" a screen reader gets the same roles and words, and axe finds nothing new',
  async (show, { session }) => {
    const page = await session.open(EVERY_KIND, { preferences: { enabled: false } });
    const [tree, found] = [await spoken(session, page), await violations(page)];
    expect(tree).toContain('link: the dog');
    await session.prefer({ symbols: { show } });
    await everyKindShown(session, page, show);
    expect(await spoken(session, page)).toEqual(tree);
    expect(found).toEqual(expect.arrayContaining(await violations(page)));
  },
);

test.for(['above', 'before', 'instead'])(
  'in "%s" a link around marked words is named by the words alone',
  async (show, { session }) => {
    const page = await session.open(
      `<a href="#">${mark(CUP, 'Cup', 'id="cup"')} of ${mark(TEA, 'tea', 'id="tea"')}</a>`,
      {
        preferences: { symbols: { show } },
      },
    );
    await session.shows(page, cupAndTea());
    expect(await spoken(session, page)).toContain('link: Cup of tea');
  },
);
