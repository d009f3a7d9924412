import { isUtf8 } from 'node:buffer';
import { KEEPER_UID } from '#shared/table/notes.ts';
import type { Group, Member } from '../group.ts';
import type { Burst, Reply } from '../packets.ts';
import { copyOf } from './post.ts';

const LARGEST_PASSWORD = 0xffffffff;

interface GroupListener {
  onJoined(uid: number): void;
  onLeft(uid: number): void;
  onText(sender: Member, text: string): void;
}

/** The keeper as the relay sees it: the host of one group. */
export class KeeperMember implements Member {
  readonly user: Member['user'] = {
    id: KEEPER_UID,
    name: undefined,
    label: 'The keeper',
    address: '',
    subject: {},
    role: undefined,
    room: undefined,
    guest: undefined,
  };
  group: Group | undefined;
  listener: GroupListener | undefined;

  reply(reply: Reply): void {
    if (reply.type === 'joined') this.listener?.onJoined(reply.uid);
    else if (reply.type === 'left') this.listener?.onLeft(reply.uid);
  }

  deliver({ sender, payloads }: Burst): void {
    const member = this.group?.members.get(sender);
    for (const bytes of payloads.map(copyOf)) {
      if (member && bytes.length > 0 && isUtf8(bytes)) this.listener?.onText(member, bytes.toString());
    }
  }
}

/** What a plain URP program gives for a PIN. A leading zero gets a 1 before it, so that `0042` is not `42`. */
export function passwordFor(pin: string): number | undefined {
  const password = Number(pin.replace(/^0/, '10'));
  return /^\d+$/.test(pin) && password <= LARGEST_PASSWORD ? password : undefined;
}
