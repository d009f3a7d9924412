import { SvelteMap } from 'svelte/reactivity';
import type { Delivery, JoinRefusal, Reply, RoomSign } from '#shared/games/vilundo/packets.ts';
import type { PageRequest } from '#shared/games/vilundo/page-codec.ts';
import { sounds } from '#party/play/sounds.svelte.ts';
import { answer, greeting } from './parrot.ts';
import { isSame, PARROT, Threads, type Place } from './threads.svelte.ts';

const MAIN_ROOM = 69;
const MOST_IDS_A_REQUEST = 16;
const REFUSALS: Partial<Record<JoinRefusal, string>> = {
  full: 'This room is full. Tap it again later.',
  banned: 'The host has banned you from this room.',
  privilege: 'This room is not open to you.',
};

const room = (target: number): Place => ({ scope: 'room', target });
const placeOf = (said: Pick<Delivery, 'from' | 'room'>): Place =>
  said.room === undefined ? { scope: 'private', target: said.from } : room(said.room);

/** One user's part in the chat: where they are, who else is, and what they say and hear. */
export class Talk extends Threads {
  isOnline = $state(false);
  motd = $state('');
  signs = $state.raw<readonly RoomSign[]>([]);
  /** Of the rooms that this user is in. */
  readonly members = new SvelteMap<number, readonly number[]>();
  /** Where each user is typing. */
  readonly typists = new SvelteMap<number, Place>();
  readonly #send: (request: PageRequest) => void;
  /** Who has come in, and is announced once their name is known. */
  #arrivals: { readonly user: number; readonly room: number }[] = [];
  #typingAt: Place | undefined;

  constructor(send: (request: PageRequest) => void) {
    super();
    this.#send = send;
  }

  /** Everyone else who shares a room with this user. */
  get present(): number[] {
    const all = [...this.members.values()].flat();
    return all.filter((user, index) => user !== this.kept.me && all.indexOf(user) === index);
  }

  get canSpeak(): boolean {
    const { open } = this.kept;
    return open?.scope === 'room' ? this.members.has(open.target) : this.isOnline || isSame(PARROT, open);
  }

  go(place: Place): void {
    this.type(false);
    this.show(place);
    if (place.scope === 'room' && !this.members.has(place.target))
      this.#send({ type: 'join', room: place.target });
    if (isSame(PARROT, place) && !this.kept.riddle) this.#squawk(greeting());
  }

  leave(target: number): void {
    this.#send({ type: 'leave', room: target });
  }

  say(words: string): void {
    const { open, riddle, me = -1 } = this.kept;
    if (!open) return;
    this.type(false);
    this.add(open, words, me);
    if (isSame(PARROT, open) && riddle) this.#squawk(answer(riddle, words));
    else this.#send({ type: 'message', ...open, id: 1, text: new TextEncoder().encode(words) });
    sounds.play((this.kept.riddle?.streak ?? 0) > (riddle?.streak ?? 0) ? 'pickup' : 'tick');
  }

  type(isTyping: boolean): void {
    const place = isTyping ? this.kept.open : this.#typingAt;
    if (!place || isSame(PARROT, place) || isTyping === (this.#typingAt !== undefined)) return;
    this.#typingAt = isTyping ? place : undefined;
    this.#send({ type: 'typing', ...place, started: isTyping });
  }

  cutOff(): void {
    this.isOnline = false;
    this.members.clear();
    this.typists.clear();
  }

  take(reply: Reply): void {
    switch (reply.type) {
      case 'motd':
        this.motd = reply.text.replaceAll('\r', '\n');
        break;
      case 'guide':
        this.signs = reply.rooms;
        if (!this.isOnline) this.#settleIn(reply.me);
        break;
      case 'ping':
        this.#send({ type: 'pong', id: reply.id });
        break;
      case 'joined':
        this.#welcome(reply.user, reply.room);
        break;
      case 'left':
        this.#seeOff(reply.user, reply.room);
        break;
      case 'join-refused':
        if (reply.reason !== 'already-in')
          this.add(room(reply.room), REFUSALS[reply.reason] ?? 'This room is closed.');
        break;
      case 'user-list':
        if (reply.users && this.members.has(reply.room)) this.members.set(reply.room, reply.users);
        this.#askAbout(reply.users ?? []);
        break;
      case 'user-info':
        this.#learn(reply.id, reply.about?.name);
        break;
      case 'typing':
        if (reply.started) this.typists.set(reply.from, placeOf(reply));
        else this.typists.delete(reply.from);
        break;
      case 'message':
        this.#hear(reply.delivery);
        break;
      default:
    }
  }

  #settleIn(me: number): void {
    this.isOnline = true;
    this.belongTo(me);
    this.#askAbout([me]);
    this.kept.rooms = this.kept.rooms.filter((target) => this.signs.some(({ id }) => id === target));
    for (const target of this.kept.rooms) this.#send({ type: 'join', room: target });
    const first = this.signs.find(({ id }) => id === MAIN_ROOM) ?? this.signs[0];
    if (!this.kept.open) this.go(first ? room(first.id) : PARROT);
  }

  #welcome(user: number, target: number): void {
    this.members.set(target, [...(this.members.get(target) ?? []), user]);
    if (user === this.kept.me) {
      if (!this.kept.rooms.includes(target)) this.kept.rooms.push(target);
      this.#send({ type: 'user-list', ids: [target] });
      return;
    }
    // Phones come and go each time that they lock, which is no news.
    if (!(user in this.kept.names)) this.#arrivals.push({ user, room: target });
    this.#askAbout([user]);
  }

  #seeOff(user: number, target: number): void {
    this.typists.delete(user);
    if (user === this.kept.me) {
      this.members.delete(target);
      this.kept.rooms = this.kept.rooms.filter((id) => id !== target);
      this.add(room(target), 'You are no longer in this room.');
    } else {
      this.members.set(target, this.members.get(target)?.filter((id) => id !== user) ?? []);
    }
  }

  #learn(user: number, name: string | undefined): void {
    if (name) this.kept.names[user] = name;
    for (const arrival of this.#arrivals)
      if (arrival.user === user && name) this.add(room(arrival.room), `${name} came in.`);
    this.#arrivals = this.#arrivals.filter((arrival) => arrival.user !== user);
  }

  #hear(delivery: Delivery): void {
    const { from, text } = delivery;
    if (!(from in this.kept.names)) this.#askAbout([from]);
    this.typists.delete(from);
    this.add(placeOf(delivery), new TextDecoder().decode(text).replaceAll('\r', '\n'), from);
    sounds.play(delivery.room === undefined ? 'pickup' : 'tick');
  }

  #askAbout(users: readonly number[]): void {
    for (let start = 0; start < users.length; start += MOST_IDS_A_REQUEST)
      this.#send({ type: 'user-info', ids: users.slice(start, start + MOST_IDS_A_REQUEST) });
  }

  #squawk({ says, riddle }: ReturnType<typeof answer>): void {
    this.kept.riddle = riddle;
    for (const text of says) this.add(PARROT, text, PARROT.target);
  }
}
