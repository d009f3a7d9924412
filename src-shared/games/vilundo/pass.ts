// An account as a link. Its secret is after the `#`, which a browser sends to nobody.
import { PLAY_PATH } from '#shared/contract/gateway.ts';
import { TOKEN_BYTES } from './packets.ts';

export interface Pass {
  readonly user: number;
  /** In hexadecimal. */
  readonly token: string;
}

/** No account has this number. A page that gives it chats under its guest's name. */
export const GUEST_PASS: Pass = { user: 0, token: '00'.repeat(TOKEN_BYTES) };

export function linkTo({ user, token }: Pass): string {
  return `${PLAY_PATH}vilundo/#pass=${user}.${token}`;
}

export function passIn(link: string): Pass | undefined {
  const [, user, token] = /#pass=(\d{1,10})\.([0-9a-f]{32})$/.exec(link) ?? [];
  return token ? { user: Number(user), token } : undefined;
}
