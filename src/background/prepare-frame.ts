import browser, { type Runtime } from 'webextension-polyfill';
import { HOST_INSERTED_EVENT } from '../drawing/names.ts';
import pageStyle from '../drawing/page.css?raw';
import { hideHostsFromReact } from '../drawing/react-shield.ts';

/** Gives a frame that is about to be adapted the two things that its content script cannot give it. */
export async function prepareFrame({ tab, frameId = 0 }: Runtime.MessageSender): Promise<null> {
  if (tab?.id === undefined) throw new Error('The frame is not in a tab.');
  const target = { tabId: tab.id, frameIds: [frameId] };
  await Promise.all([
    browser.scripting.insertCSS({ target, css: pageStyle, origin: 'USER' }),
    browser.scripting
      .executeScript({
        target,
        world: 'MAIN',
        func: hideHostsFromReact,
        args: [HOST_INSERTED_EVENT],
        injectImmediately: true,
      })
      // A frame that may run no scripts has no React either.
      .catch(() => undefined),
  ]);
  return null;
}
