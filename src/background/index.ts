import browser, { type Runtime } from 'webextension-polyfill';
import { closeToContentScripts, onStoredChange } from '../preferences/store.ts';
import { answerRequest } from './requests.ts';
import { notifyTabs, startInOpenTabs } from './tabs.ts';

browser.runtime.onMessage.addListener((message: unknown, sender: Runtime.MessageSender) =>
  answerRequest(message, sender),
);
onStoredChange(() => notifyTabs('preferences-changed'));

void closeToContentScripts();
void startInOpenTabs();
