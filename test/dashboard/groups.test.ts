import { expect, test } from 'vitest';
import { GROUP_FLAG, GROUP_KEY } from '#shared/urp/protocol.ts';
import { openDashboard, see } from './dashboard.ts';

const CONNECTED = { type: 'role', role: 1 };

async function openGroupOfTwo() {
  const dashboard = await openDashboard({}, { at: 'Groups' });
  await see(dashboard.page.getByText('No groups yet')).toBeVisible();
  const owner = await (await dashboard.join()).make();
  return { ...dashboard, owner, member: await (await dashboard.join()).join(owner) };
}

test('a group shows its code, host, members and rules in plain words, and can be closed', async () => {
  const { button, rows, owner, member } = await openGroupOfTwo();
  await see(rows('Groups')).toHaveText([new RegExp(`${owner.gid}\\s*Player 1\\s*2\\s*Open to anyone`)]);
  owner.ask('set', 0, GROUP_KEY.password, 1234);
  owner.ask('set', 0, GROUP_KEY.flags, GROUP_FLAG.lock);
  await see(rows('Groups')).toContainText('Has a password · Locked');

  await button(`Close Group ${owner.gid}`).click();
  await button('Close it').click();
  expect(await member.next()).toEqual(CONNECTED);
});

test('a member is removed from its group and stays connected', async () => {
  const { button, owner, member } = await openGroupOfTwo();
  await button(`Members of Group ${owner.gid}`).click();
  await button('Remove Player 2 from the group').click();
  expect(await owner.next()).toEqual({ type: 'left', uid: member.uid });
  expect(await member.next()).toEqual(CONNECTED);
  await member.make();
});
