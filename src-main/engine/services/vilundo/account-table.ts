import * as z from 'zod';
import { choice, text } from '#shared/contract/fields.ts';
import type { ActionResult } from '#shared/contract/rooms.ts';
import { Failure } from '#shared/failure.ts';
import { TOKEN_BYTES } from '#shared/games/vilundo/packets.ts';
import { linkTo } from '#shared/games/vilundo/pass.ts';
import { printable } from '#shared/text.ts';
import type { Clock } from '#engine/clock.ts';
import type { Random } from '#engine/random.ts';
import { PRIVILEGE_NAMES, type Chat } from './chat.ts';
import type { Account } from './directory-format.ts';
import { hashOf, requireFreeName } from './directory.ts';
import { action, nameField, reasonField, table, type Table } from './forms.ts';

const DEVELOPER_MS = 60 * 60 * 1000;

const name = nameField('What others see in the chat.');

const rank = choice('normal', {
  label: 'Privilege',
  help: 'Moderators and administrators have rooms of their own, and can look up users who are away.',
  options: {
    normal: PRIVILEGE_NAMES.normal,
    moderator: PRIVILEGE_NAMES.moderator,
    administrator: PRIVILEGE_NAMES.administrator,
  },
});

const token = text('', {
  label: 'Token',
  help: 'Leave this empty for a random one. Fill it in only for a client that has its token built in.',
  maxBytes: 64,
  rule: z
    .string()
    .trim()
    .regex(/^((?!0+$)[0-9a-f]{32})?$/i, 'must be empty, or 32 hexadecimal digits that are not all zero'),
});

function reveal(account: Account, secret: Buffer): ActionResult {
  return {
    message: `${account.name} logs in as user ${account.id} with this token. It will not be shown again.`,
    secret: secret.toString('hex'),
    link: linkTo({ user: account.id, token: secret.toString('hex') }),
  };
}

export function accountTable(chat: Chat, clock: Clock, random: Random): Table {
  const { directory, online } = chat;
  const tokenFrom = (typed: string): Buffer =>
    typed ? Buffer.from(typed, 'hex') : random.bytes(TOKEN_BYTES);

  function statusOf({ id, ban }: Account): string {
    if (ban) return ban.reason ? `Banned: ${printable(ban.reason)}` : 'Banned';
    return online.has(id) ? 'Logged in' : 'Away';
  }

  return table<Account>({
    id: 'accounts',
    title: 'Accounts',
    empty:
      'Add an account for each friend who should have a lasting name or a privilege. You get a link and a QR code to hand over.',
    columns: ['Name', 'User number', 'Privilege', 'Status'],
    rows: () => Array.from(directory.accounts, ([id, account]) => [String(id), account]),
    cells: (account) => [
      account.name,
      String(account.id),
      PRIVILEGE_NAMES[account.ban ? account.rank : directory.privilegeOf(account)],
      statusOf(account),
    ],
    actions: [
      action({ id: 'add-account', label: 'Add an account', form: { name, rank, token } }, (values) => {
        const secret = tokenFrom(values.token);
        return reveal(directory.addAccount(values.name, values.rank, secret), secret);
      }),
    ],
    rowActions: [
      action(
        {
          id: 'new-token',
          label: 'New token',
          confirm: 'Replace this token? The old one stops working at once.',
          form: { token },
        },
        (values, account) => {
          const secret = tokenFrom(values.token);
          account.tokenHash = hashOf(secret);
          online.get(account.id)?.client.sendAway('kicked', 'its token was replaced');
          return reveal(account, secret);
        },
      ),
      action({ id: 'rename-account', label: 'Rename', form: { name } }, (values, account) => {
        requireFreeName(directory.accounts, values.name, account);
        account.name = values.name;
        return `User ${account.id} is now called ${account.name}.`;
      }),
      action({ id: 'set-privilege', label: 'Set privilege', form: { rank } }, (values, account) => {
        account.rank = values.rank;
        delete account.developerUntil;
        return `${account.name} now has the privilege ${PRIVILEGE_NAMES[account.rank]}.`;
      }),
      action({ id: 'make-developer', label: 'Developer for an hour', form: {} }, (_, account) => {
        account.developerUntil = clock.date() + DEVELOPER_MS;
        return `${account.name} is a developer for the next hour.`;
      }),
      action({ id: 'ban-account', label: 'Ban', form: { reason: reasonField } }, (ban, account) => {
        account.ban = ban;
        return `${account.name} is banned from the chat.`;
      }),
      action({ id: 'unban-account', label: 'Lift ban', form: {} }, (_, account) => {
        if (!account.ban) throw new Failure(`${account.name} is not banned.`);
        delete account.ban;
        return `${account.name} may log in again.`;
      }),
      action(
        {
          id: 'delete-account',
          label: 'Delete',
          confirm: 'Delete this account? Its user number will never be used again.',
          form: {},
        },
        (_, account) => {
          directory.deleteAccount(account);
          return `The account of ${account.name} was deleted.`;
        },
      ),
    ],
  });
}
