import { GROUP_FLAG, NO_LIMIT, type Role } from '#shared/urp/protocol.ts';
import type { User } from '#engine/roster/user.ts';
import type { Burst, GroupSetting, Reply } from './packets.ts';

/** A user, as the rules see one. */
export interface Member {
  readonly user: Pick<User, 'id' | 'name' | 'label' | 'address' | 'subject' | 'role' | 'room' | 'guest'>;
  group: Group | undefined;
  reply(reply: Reply): void;
  deliver(burst: Burst): void;
}

export function roleOf(member: Member): Role {
  if (!member.group) return 'connected';
  return member.group.host === member ? 'host' : 'member';
}

export class Group {
  readonly gid: number;
  readonly host: Member;
  /** By UID, the host included. */
  readonly members = new Map<number, Member>();
  readonly settings: Record<GroupSetting, number> = {
    password: 0,
    flags: 0,
    maxMembers: NO_LIMIT,
    maxPayload: NO_LIMIT,
  };

  constructor(gid: number, host: Member) {
    this.gid = gid;
    this.host = host;
  }

  has(flag: keyof typeof GROUP_FLAG): boolean {
    return (this.settings.flags & GROUP_FLAG[flag]) !== 0;
  }

  add(member: Member): void {
    this.members.set(member.user.id, member);
    this.#place(member, this);
  }

  remove(member: Member): void {
    this.members.delete(member.user.id);
    this.#place(member, undefined);
  }

  #place(member: Member, group: Group | undefined): void {
    member.group = group;
    member.user.role = roleOf(member);
    member.user.room = group && String(group.gid);
  }
}
