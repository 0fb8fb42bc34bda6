import { readdirSync } from 'node:fs';
import { expect, onTestFinished } from 'vitest';
import { projectPath } from '../../scripts/paths.ts';
import { serveDemo } from '../../scripts/serve.ts';
import { test } from '../support/fixture.ts';

const PAGES = readdirSync(projectPath('demo')).filter((name) => name.endsWith('.html'));

async function visitDemo(session, name) {
  const demo = await serveDemo();
  onTestFinished(() => demo.close());
  return session.visit(`${demo.origin}/${name}`);
}

test.for(PAGES)("every marked word in the demo's %s has its symbols above it", async (name, { session }) => {
  const page = await visitDemo(session, name);
  const marked = await page.locator('[adapt-symbol]').count();
  expect(marked).toBeGreaterThan(0);
  await expect
    .poll(() => page.locator('clearpage-view:is([layout~=over],[layout~=stacked],[layout~=first-line])').count())
    .toBe(marked);
});

test("the demo's form can be sent", async ({ session }) => {
  const page = await visitDemo(session, 'join.html');
  await page.getByLabel('Your name').fill('Test');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect.poll(() => page.title()).toContain('Thank you');
});
