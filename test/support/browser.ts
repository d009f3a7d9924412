import { chromium } from '@playwright/test';
import { findBrowser } from '#scripts/find-browser.ts';

/** The Chromium, Chrome or Edge of this machine, kept from calling out. */
export function launchBrowser() {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error('No Chromium, Chrome or Edge was found: `npm test` gets one.');
  return chromium.launch({ executablePath, args: ['--disable-quic', '--no-pings', '--disable-gpu'] });
}
