import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LogFile, logFolder } from '#desktop/log-file.ts';
import { tempFolder } from '../support/folders.ts';

test('the log keeps four files of at most 1 MiB, and the newest lines in order', () => {
  const data = tempFolder({ 'logs/partyline.log': 'from the last run\n' });
  const log = new LogFile(data);
  for (let line = 0; line < 12; line++) {
    log.add(0, 'system', `<${line}>`.padEnd(400_000));
    log.flush();
  }
  const files = readdirSync(logFolder(data)).map((name) => {
    const text = readFileSync(join(logFolder(data), name), 'utf8');
    return [name, text.match(/<\d+>/g).join('')];
  });
  expect(Object.fromEntries(files)).toEqual({
    'partyline.3.log': '<4><5>',
    'partyline.2.log': '<6><7>',
    'partyline.1.log': '<8><9>',
    'partyline.log': '<10><11>',
  });
});
