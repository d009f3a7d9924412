import { titleOfGame } from '#shared/contract/lobby.ts';
import type { GeneralSettings } from '#shared/contract/settings.ts';
import { AWAY_MS, LONGEST_CHAT_LINE } from '#shared/table/limits.ts';
import {
  parseJson,
  programId,
  type Attendance,
  type Deed,
  type Hello,
  type KitNote,
  type Refusal,
  type TableFacts,
} from '#shared/table/notes.ts';
import type { Activity } from '#engine/activity.ts';
import type { Clock } from '#engine/clock.ts';
import type { Party } from '#engine/party.ts';
import type { Guest } from '#engine/roster/guest.ts';
import type { Group, Member } from '../group.ts';
import type { Relay } from '../relay.ts';
import { Chat } from './chat.ts';
import type { Pantry } from './pantry.ts';
import { post, tell } from './post.ts';
import { NO } from './refusals.ts';
import type { Caller, Seat, Sitter } from './seat.ts';
import { Seating } from './seating.ts';
import { SharedState } from './shared-state.ts';

const PROGRAM_COLOR = '#9aa7b8';
const programName = ({ user }: Member): string => user.name ?? user.label;

export interface TableSurroundings {
  readonly relay: Relay;
  readonly party: Party;
  readonly pantry: Pantry;
  readonly clock: Clock;
  readonly activity: Activity;
  general(): GeneralSettings;
}

/** One table: what it holds, and what its members may do. */
export class Table {
  readonly group: Group;
  readonly seating: Seating;
  readonly chat: Chat;
  readonly removed = new WeakSet<Guest>();
  /** The screens that are here only because the players asked for them. */
  readonly #withoutPin = new WeakSet<Seat>();
  readonly #state: SharedState;
  readonly #around: TableSurroundings;
  #facts: Omit<TableFacts, 'programs'>;
  #attendedAt: number;

  constructor(
    group: Group,
    { game, pin, isListed }: Pick<TableFacts, 'game' | 'pin' | 'isListed'>,
    around: TableSurroundings,
  ) {
    const { clock, pantry } = around;
    this.group = group;
    this.seating = new Seating(clock);
    this.chat = new Chat(pantry, clock, (line) => {
      const players = this.seating.callers().filter(({ user }) => !user.guest?.isScreen);
      tell(players, { type: 'chat', line });
    });
    this.#state = new SharedState(pantry);
    this.#around = around;
    this.#facts = { code: group.gid, game, pin, isListed, isGameOpen: false, isOnScreen: false };
    this.#attendedAt = clock.now();
  }

  get facts(): TableFacts {
    return { ...this.#facts, programs: this.programs.map(programName) };
  }

  /** The members who speak plain URP. */
  get programs(): Member[] {
    const { members, host } = this.group;
    return [...members.values()].filter(
      (member) => member !== host && !this.seating.sitters.has(member.user.id),
    );
  }

  /** How long no guest has been connected. */
  get desertedMs(): number {
    const isAttended = this.seating.playerSeats.some(({ sitters }) => sitters.size > 0);
    return isAttended ? 0 : this.#around.clock.now() - this.#attendedAt;
  }

  admit(caller: Caller, guest: Guest, hello: Hello): void {
    const { seating } = this;
    const seat = seating.seats.get(guest);
    const movesTo =
      seat && !guest.isScreen && hello.mayMove && hello.game !== this.#facts.game ? hello.game : undefined;
    // Its last connection may still look open, and may yet bring a deed that this one will repeat.
    const ownLine = seat?.line(hello.line);
    const stale = [...(seat?.sitters ?? [])].find(({ line }) => line === ownLine);
    if (movesTo !== undefined) this.#move(movesTo);
    if (hello.game === this.#facts.game && !this.#facts.isGameOpen) this.#change({ isGameOpen: true });
    const sitter = seating.sit(caller, guest, hello);
    this.#around.relay.enter(caller, this.group);
    this.#describe(sitter);
    seating.announce(sitter);
    this.#welcome(sitter);
    if (stale) this.#cut(stale, 'came back on a new connection');
    guest.table = this.group.gid;
    if (!seat && hello.pin !== this.#facts.pin && this.#facts.pin !== undefined)
      this.#withoutPin.add(sitter.seat);
    if (!seat) this.#log(guest, 'sat down at');
  }

  hear(sitter: Sitter, note: KitNote, body: Buffer): void {
    sitter.pulse.noteLife();
    if (note.type === 'beat') sitter.pulse.answer();
    else if (note.type === 'attend') this.#attend(sitter, note);
    else if (note.type === 'send') this.#pass(sitter, note.to, note.isJson, body);
    else if (note.type === 'deed' && note.number > sitter.line.done) this.#do(sitter, note.number, note.deed);
  }

  /** A plain program has talked to the group. */
  onText(sender: Member, said: string): void {
    const from = { id: programId(sender.user.id), name: programName(sender), color: PROGRAM_COLOR };
    this.chat.add(from, said.slice(0, LONGEST_CHAT_LINE));
  }

  onJoined(uid: number): void {
    if (!this.seating.sitters.has(uid)) this.#change({});
  }

  onLeft(uid: number): void {
    const seat = this.seating.sitters.get(uid)?.seat;
    if (seat && !seat.guest.isScreen) this.#attendedAt = this.#around.clock.now();
    if (this.seating.rise(uid)) this.seating.announce();
    else this.#change({});
  }

  vacate(seat: Seat, why: Refusal): void {
    const { guest } = seat;
    this.seating.seats.delete(guest);
    if (guest.table === this.group.gid) guest.table = undefined;
    for (const { caller } of [...seat.sitters]) this.#around.relay.leave(sendOff(caller, why));
    this.seating.announce();
    this.#log(guest, why === NO.removed ? 'was removed from' : 'left');
  }

  remove(seat: Seat): void {
    this.removed.add(seat.guest);
    this.vacate(seat, NO.removed);
  }

  /** Called several times a second while anyone is connected. Says whether the table goes on. */
  inspect(): boolean {
    for (const sitter of [...this.seating.sitters.values()])
      if (!sitter.pulse.check()) this.#cut(sitter, 'fell silent');
    for (const seat of this.seating.lapsed()) this.vacate(seat, NO.left);
    return this.desertedMs < AWAY_MS;
  }

  close(reason: string): void {
    for (const caller of this.seating.callers()) sendOff(caller, NO.closed);
    for (const guest of this.seating.seats.keys())
      if (guest.table === this.group.gid) guest.table = undefined;
    this.#around.relay.disband(this.group, reason);
    this.#state.clear();
    this.chat.clear();
  }

  #welcome(sitter: Sitter): void {
    const { seat, line, caller } = sitter;
    const { isScreen } = seat.guest;
    tell([caller], {
      type: 'welcome',
      me: seat.player,
      facts: this.#factsFor(seat),
      players: this.seating.players,
      entries: this.#state.entries,
      chat: isScreen ? [] : this.chat.lines,
      isReferee: this.seating.referee === sitter,
      done: line.done,
      refusals: line.refusals,
      longestNote: this.#around.general().limits.maxMessageBytes,
    });
  }

  #attend(sitter: Sitter, { isHidden, mayReferee }: Attendance): void {
    sitter.attendance = { isHidden, mayReferee };
    this.#describe(sitter);
    this.seating.announce();
  }

  #pass(sender: Sitter, to: string | undefined, isJson: boolean, body: Buffer): void {
    const hearers =
      to === undefined
        ? this.seating.callers(sender)
        : [...(this.seating.seatOf(to)?.sitters ?? [])].map(({ caller }) => caller);
    tell(hearers, { type: 'message', from: sender.seat.guest.id, isJson }, body);
    if (!isJson || this.group.members.size === this.seating.sitters.size + 1) return;
    const text = parseJson(body.toString());
    const programs = this.programs.filter(({ user }) => to === undefined || to === programId(user.id));
    if (typeof text === 'string') post(programs, Buffer.from(text), sender.caller.user.id);
  }

  #do(sitter: Sitter, number: number, deed: Deed): void {
    const refusal = this.#attempt(sitter, deed);
    sitter.line.finish(number, refusal);
    tell([sitter.caller], { type: 'done', number, ...(refusal && { refusal }) });
    if (deed.type === 'leave') this.vacate(sitter.seat, NO.left);
  }

  #attempt(sitter: Sitter, deed: Deed): Refusal | undefined {
    switch (deed.type) {
      case 'set': {
        // A patch that was meant for the last game must not reach this one.
        if (deed.game !== this.#facts.game) return undefined;
        const refusal = this.#state.apply(deed.entries);
        if (!refusal) tell(this.seating.callers(sitter), { type: 'patch', entries: deed.entries });
        return refusal;
      }
      case 'say':
        if (deed.text.length > LONGEST_CHAT_LINE) return NO.longerLine;
        if (!this.chat.add(sitter.seat.guest, deed.text)) return NO.memory;
        post(this.programs, Buffer.from(deed.text), sitter.caller.user.id);
        return undefined;
      case 'remove':
        return this.#removeFor(sitter.seat, deed.id);
      case 'move':
        if (deed.game !== this.#facts.game) this.#move(deed.game);
        return undefined;
      case 'show':
        if (sitter.seat.guest.isScreen) return NO.say;
        this.#change({ isListed: deed.isListed, isOnScreen: deed.isOnScreen });
        for (const seat of this.seating.seats.values())
          if (!deed.isOnScreen && this.#withoutPin.has(seat)) this.vacate(seat, NO.pin);
        return undefined;
      case 'report': {
        const scores = deed.scores.map(([id, score]) => [this.seating.seatOf(id), score] as const);
        this.#around.party.report(titleOfGame(this.#facts.game), scores);
        return undefined;
      }
      case 'leave':
        return undefined;
    }
  }

  #removeFor(asker: Seat, id: string): Refusal | undefined {
    const seats = this.seating.playerSeats;
    const seat = this.seating.seatOf(id);
    if (!seat) return undefined;
    if (!seats.includes(asker) || seats.indexOf(asker) >= seats.indexOf(seat)) return NO.right;
    this.remove(seat);
    return undefined;
  }

  #move(game: string): void {
    this.#state.clear();
    this.#change({ game, isGameOpen: false });
    for (const sitter of this.seating.sitters.values()) this.#describe(sitter);
  }

  #change(change: Partial<TableFacts>): void {
    this.#facts = { ...this.#facts, ...change };
    for (const { caller, seat } of this.seating.sitters.values())
      tell([caller], { type: 'facts', facts: this.#factsFor(seat) });
  }

  /** A screen that was let in to watch does not learn the PIN. */
  #factsFor({ guest }: Seat): TableFacts {
    return guest.isScreen ? { ...this.facts, pin: undefined } : this.facts;
  }

  /** For the dashboard. */
  #describe({ caller, attendance }: Sitter): void {
    caller.user.doing = titleOfGame(this.#facts.game);
    caller.user.isHidden = attendance.isHidden;
  }

  #cut({ caller }: Sitter, reason: string): void {
    this.#around.relay.leave(caller);
    caller.hangUp(reason);
  }

  #log(guest: Guest, deed: string): void {
    const text = `${guest.name} ${deed} table ${this.group.gid} (${titleOfGame(this.#facts.game)}).`;
    if (!guest.isScreen) this.#around.activity.record('game', text, { userId: guest.number });
  }
}

export function sendOff(caller: Caller, why: Refusal): Caller {
  tell([caller], { type: 'goodbye', ...why });
  caller.hangUp(why === NO.left ? 'left the table' : 'has no place at the table');
  return caller;
}
