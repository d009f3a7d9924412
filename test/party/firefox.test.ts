import { join } from 'node:path';
import { test } from 'vitest';
import { openFirefox } from '../support/firefox.ts';
import { PROJECT } from '../support/folders.ts';
import { chatOf, hostPhones, say, seated, see, SLOW, startTable, tap } from './phones.ts';

const ENTER = '\ue007';

test(
  'a guest in Firefox joins a table, chats, shares a file, reloads, and follows it to a game',
  SLOW,
  async (context) => {
    const party = await hostPhones();
    const fox = await openFirefox(context, new URL(party.url()).hostname);
    const ada = await party.phone('Ada');
    await startTable(ada, /^Chat/);
    await say(ada, 'Hello, fox');

    await fox.goto(party.url());
    await fox.type('//label[contains(., "Your name")]/input', `Fox${ENTER}`);
    await fox.click('//a[contains(., "Ada’s table")]');
    await fox.type('//input[@aria-label="Message"]', `Hello, Ada${ENTER}`);
    await fox.type('//input[@type="file"]', join(PROJECT, 'package.json'));
    await see(chatOf(ada)).toContainText('Fox Hello, Ada');
    await see(ada.getByRole('link', { name: 'Save package.json' })).toBeVisible();
    await fox.reload();
    await fox.find('//*[@role="log"]//p[.="Hello, fox"]');

    await tap(ada, 'Game');
    await tap(ada, /^Catch the Dot/);
    await fox.find('//li[.="Fox: 0"]');
    await see(ada.getByRole('listitem')).toHaveText(['Ada: 0', 'Fox: 0']);
    await fox.click('//button[@aria-label="The dot"]');
    await see(ada.getByRole('listitem')).toContainText(['Fox: 1']);

    await fox.back();
    await fox.find('//button[.="Open the game"]');
    await fox.back();
    await fox.find('//h2[.="Start a table"]');
    await ada.goBack();
    await seated(ada, 1);
  },
);
