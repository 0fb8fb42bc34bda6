import type { BrowserContext } from 'playwright';
import { HOST_TAG } from '../src/drawing/names.ts';
import { storePreferences } from './launch.ts';

/** Saves a picture of a page, once it is as the preferences make it. */
export async function photograph(context: BrowserContext, url: string, enabled: boolean, path: string): Promise<void> {
  await storePreferences(context, { enabled });
  const page = await context.newPage();
  await page.goto(url);
  if (enabled) {
    const allDrawn = (tag: string): boolean =>
      [...document.querySelectorAll('[adapt-symbol]')].every((element) => element.querySelector(tag));
    await page.waitForFunction(allDrawn, HOST_TAG);
  }
  await page.screenshot({ path, fullPage: true });
  await page.close();
}
