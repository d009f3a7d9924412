import type { GeneralSettings } from '#shared/contract/settings.ts';
import { KEEPER_UID } from '#shared/table/notes.ts';
import { plural } from '#shared/text.ts';
import type { Activity } from '#engine/activity.ts';
import type { Clock } from '#engine/clock.ts';
import { IdPool } from '#engine/id-pool.ts';
import type { Random } from '#engine/random.ts';
import { Throttle } from '#engine/throttle.ts';
import { Group, roleOf, type Member } from './group.ts';
import type { Burst, Payload, Refusal, Request } from './packets.ts';

const SIX_DIGITS = [100_000, 999_999] as const;
const FAILED_JOINS = { burst: 30, perSecond: 1 };

const WHY_NOT_JOINED = {
  'wrong-password': 'the password is wrong',
  locked: 'it is locked',
  full: 'it is full',
};

interface RelayContext {
  general(): GeneralSettings;
  readonly clock: Clock;
  readonly random: Random;
  readonly activity: Activity;
}

type Message = Extract<Request, { payload: Payload }>;
type GroupRequest = Exclude<Request, { type: 'make' | 'join' | 'unknown-key' }>;

/** The rules of URP, for every dialect. */
export class Relay {
  readonly groups = new Map<number, Group>();
  /** By address, so that nobody can try every code or password. */
  readonly failedJoins: Throttle;
  readonly #context: RelayContext;
  readonly #gids: IdPool;
  /** Messages in a row with the same sender and recipients go as one, so a flood walks the group once for many. */
  #gathering: { group: Group; first: Message; burst: Burst } | undefined;

  constructor(context: RelayContext) {
    this.#context = context;
    this.#gids = new IdPool(context.random, SIX_DIGITS);
    this.failedJoins = new Throttle(context.clock, FAILED_JOINS);
  }

  get isFull(): boolean {
    return this.groups.size >= this.#context.general().limits.maxGroups;
  }

  greet(member: Member): void {
    member.user.role = roleOf(member);
    member.reply({ type: 'welcome', uid: member.user.id, brand: this.#context.general().brand });
  }

  /** The last of some requests that came together must be followed by `endBurst`. */
  handle(member: Member, request: Request): void {
    const { group } = member;
    if (request.type !== 'broadcast' && request.type !== 'send') this.endBurst();
    if (request.type === 'unknown-key') {
      member.reply(request);
    } else if (request.type === 'make' || request.type === 'join') {
      if (group) refuseRole(member);
      else if (request.type === 'make') this.#make(member);
      else this.#join(member, request.gid, request.password);
    } else if (!group || ((request.type === 'kick' || request.type === 'set') && member !== group.host)) {
      refuseRole(member);
    } else {
      this.#handleInGroup(member, group, request);
    }
  }

  endBurst(): void {
    if (!this.#gathering) return;
    const { group, first, burst } = this.#gathering;
    this.#gathering = undefined;
    if (first.type === 'send') group.members.get(first.uid)?.deliver(burst);
    else for (const member of group.members.values()) if (member.user.id !== first.uid) member.deliver(burst);
  }

  /** Starts a group, if there is room for one. */
  open(host: Member): Group | undefined {
    if (this.isFull) return undefined;
    const group = new Group(this.#gids.take(this.#context.general().ids.groups), host);
    this.groups.set(group.gid, group);
    group.add(host);
    host.reply({ type: 'entered', gid: group.gid, role: 'host' });
    return group;
  }

  /** Lets a member in, whatever the group's settings. */
  enter(member: Member, group: Group): void {
    group.add(member);
    member.reply({ type: 'entered', gid: group.gid, role: 'member' });
    group.host.reply({ type: 'joined', uid: member.user.id });
  }

  /** A quit, a kick and a lost connection are all the same to the group. */
  leave(member: Member): void {
    const { group } = member;
    if (!group) return;
    if (member === group.host) {
      this.disband(group, 'its host left');
    } else {
      release(member, group);
      group.host.reply({ type: 'left', uid: member.user.id });
      // A guest's seat at a table outlasts the connection.
      if (group.host.user.id !== KEEPER_UID || !member.user.guest)
        this.#note(member, `left group ${group.gid}`);
    }
  }

  disband(group: Group, reason: string): void {
    for (const member of group.members.values()) release(member, group);
    this.groups.delete(group.gid);
    this.#gids.giveBack(group.gid);
    this.#context.activity.record('game', `Group ${group.gid} closed: ${reason}.`);
  }

  #handleInGroup(member: Member, group: Group, request: GroupRequest): void {
    switch (request.type) {
      case 'broadcast':
      case 'send':
        if (mayPass(member, group, request) && this.#fits(member, group, request.payload))
          this.#gather(member, group, request);
        break;
      case 'too-long':
        this.#noteTooLong(member, 'the', this.#context.general().limits.maxMessageBytes);
        break;
      case 'quit':
        this.leave(member);
        break;
      case 'kick': {
        const kicked = group.members.get(request.uid);
        if (kicked) this.leave(kicked);
        break;
      }
      case 'get':
        member.reply({ type: 'value', setting: request.setting, value: group.settings[request.setting] });
        break;
      case 'set': {
        const { setting, value, notify, respond } = request;
        group.settings[setting] = value;
        const hearers = notify ? group.members.values() : respond ? [member] : [];
        for (const hearer of hearers) hearer.reply({ type: 'value', setting, value });
      }
    }
  }

  #make(host: Member): void {
    const group = this.open(host);
    if (group) this.#note(host, `started group ${group.gid}`);
    else this.#refuse(host, 'too-many-groups', 'could not start a group: too many are open');
  }

  #join(member: Member, gid: number, password: number): void {
    const { address } = member.user;
    if (!this.failedJoins.allows(address)) {
      this.#refuse(member, 'failed', `could not join a group: too many tries from ${address} have failed`);
      return;
    }
    const group = this.groups.get(gid);
    const refusal = group && this.#refusalFor(group, password);
    if (!group || refusal) this.failedJoins.spend(address);
    if (!group) {
      this.#refuse(member, 'failed', 'could not join a group: none has that code');
    } else if (refusal) {
      this.#refuse(member, refusal, `could not join group ${gid}: ${WHY_NOT_JOINED[refusal]}`);
    } else {
      this.enter(member, group);
      this.#note(member, `joined group ${gid}`);
    }
  }

  #refusalFor(group: Group, password: number): keyof typeof WHY_NOT_JOINED | undefined {
    const capacity = Math.min(group.settings.maxMembers, this.#context.general().limits.maxGroupSize);
    // A stranger without the password should not learn whether the group is locked or full.
    if (password !== group.settings.password) return 'wrong-password';
    if (group.has('lock')) return 'locked';
    return group.members.size >= capacity ? 'full' : undefined;
  }

  #gather({ user }: Member, group: Group, message: Message): void {
    const open = this.#gathering;
    const isAlike =
      open?.burst.sender === user.id && open.first.type === message.type && open.first.uid === message.uid;
    if (!isAlike) this.endBurst();
    this.#gathering ??= { group, first: message, burst: { sender: user.id, payloads: [], longest: 0 } };
    const { burst } = this.#gathering;
    burst.payloads.push(message.payload);
    burst.longest = Math.max(burst.longest, message.payload.length);
  }

  #fits(sender: Member, group: Group, payload: Payload): boolean {
    if (payload.length <= group.settings.maxPayload) return true;
    this.#noteTooLong(sender, 'its group’s', group.settings.maxPayload);
    return false;
  }

  #noteTooLong({ user }: Member, whose: string, limit: number): void {
    const text = `A message from ${user.label} was not delivered: it is longer than ${whose} limit of ${plural(limit, 'byte')}.`;
    this.#context.activity.record('refused', text, user.subject);
  }

  #refuse(member: Member, refusal: Refusal, why: string): void {
    this.#context.activity.record('refused', `${member.user.label} ${why}.`, member.user.subject);
    member.reply({ type: 'refused', refusal });
  }

  #note({ user }: Member, deed: string): void {
    this.#context.activity.record('game', `${user.label} ${deed}.`, user.subject);
  }
}

function mayPass(sender: Member, group: Group, { type, uid }: Message): boolean {
  if (type === 'broadcast') return sender === group.host || !group.has('noBroadcast');
  const recipient = group.members.get(uid);
  const isForbidden = group.has('noSend') || (group.has('noPeerToPeer') && recipient !== group.host);
  return recipient !== undefined && (sender === group.host || !isForbidden);
}

function refuseRole(member: Member): void {
  member.reply({ type: 'wrong-role', role: roleOf(member) });
}

function release(member: Member, group: Group): void {
  group.remove(member);
  member.reply({ type: 'released' });
}
