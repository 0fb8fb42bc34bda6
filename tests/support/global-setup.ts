import { ensureChromium } from '../../scripts/setup/chromium.ts';

/** Gets the browser once, before the test files start side by side. */
export function setup() {
  ensureChromium();
}
