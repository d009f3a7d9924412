import type { Circle, Person } from '../table/circle.svelte.ts';
import type { NoteOf } from '../table/notes.ts';
import { newMatch, type Entrant } from './match.ts';
import { Referee } from './referee.ts';
import { TICKS_A_SECOND, type Frame, type Match, type Turn } from './shapes.ts';

const TICK_MS = 1000 / TICKS_A_SECOND;
/** A slow phone makes up this many ticks at once. Any more, and riders would crash before they could react. */
const MOST_TICKS_AT_ONCE = 4;
/** How long a referee may be silent before another page steps in: the next in line first, then the others. */
const PATIENCE_MS = { ifGone: 1000, ifUnsure: 5000, eachInLine: 1500 };

interface Audience {
  newRound(): void;
  frame(frame: Frame, match: Match): void;
}

/** One page's part in Light Trails. Any page can referee, so the match goes on whoever's phone locks. */
export class Game {
  match = $state.raw<Match>();
  frame = $state.raw<Frame>();
  turn = $state<Turn>(0);
  audience: Audience | undefined;
  readonly #circle: Circle;
  readonly #timer = setInterval(() => this.#tick(), TICK_MS);
  #referee: Referee | undefined;
  #refereeUid = 0;
  #lastHeard = 0;
  #tickedUpTo = 0;

  constructor(circle: Circle) {
    this.#circle = circle;
  }

  get entrants(): Entrant[] {
    return this.#circle.everyone.flatMap(({ identity, name, doing }) =>
      identity !== undefined && doing === 'trails' ? [{ identity, name }] : [],
    );
  }

  get isUnderWay(): boolean {
    return this.match?.phase === 'racing' || this.match?.phase === 'scored';
  }

  start(): void {
    this.#preside(newMatch(0, this.entrants.length === 1));
  }

  steer(turn: Turn): void {
    this.turn = turn;
    if (this.#referee) this.#referee.steer(this.#circle.me.identity, turn);
    else if (this.isUnderWay) this.#circle.tell(this.#refereeUid, { partyline: 'steer', turn });
  }

  takeNote(sender: Person, note: NoteOf<'match' | 'frame' | 'steer'>): void {
    if (sender.identity === undefined) return;
    if (note.partyline === 'steer') {
      this.#referee?.steer(sender.identity, note.turn);
    } else if (note.partyline === 'frame') {
      if (sender.uid === this.#refereeUid) this.#show(note.frame);
    } else if (this.#outranks(sender.uid, note.match.term)) {
      this.#referee = undefined;
      this.#refereeUid = sender.uid;
      this.#follow(note.match);
    }
  }

  /** After a sleep or a new connection, this page may be behind the times, and listens before it acts. */
  standDown(): void {
    this.#referee = undefined;
    this.#refereeUid = 0;
    this.#lastHeard = performance.now();
  }

  close(): void {
    clearInterval(this.#timer);
  }

  #outranks(uid: number, term: number): boolean {
    const { match } = this;
    if (!match || match.phase === 'won' || this.#refereeUid === 0) return true;
    return term > match.term || (term === match.term && uid <= this.#refereeUid);
  }

  #tick(): void {
    const { match } = this;
    const now = performance.now();
    this.#tickedUpTo = Math.max(this.#tickedUpTo, now - MOST_TICKS_AT_ONCE * TICK_MS);
    for (; this.#tickedUpTo + TICK_MS / 2 < now; this.#tickedUpTo += TICK_MS) this.#referee?.tick();
    if (!this.#referee && match && match.phase !== 'won' && this.#isMyTurnToReferee()) this.#preside(match);
  }

  #isMyTurnToReferee(): boolean {
    const { client, everyone, me } = this.#circle;
    const awake = everyone.filter(({ identity, doing }) => identity !== undefined && doing !== 'away');
    const line = awake.filter(({ uid }) => uid !== this.#refereeUid);
    const place = line.findIndex(({ uid }) => uid === me.uid);
    const isGone = this.#refereeUid === 0 ? awake.length === 1 : line.length === awake.length;
    const patience = isGone ? PATIENCE_MS.ifGone : PATIENCE_MS.ifUnsure;
    const silence = performance.now() - this.#lastHeard;
    return client !== undefined && place >= 0 && silence > patience + place * PATIENCE_MS.eachInLine;
  }

  #preside(match: Match): void {
    this.#refereeUid = this.#circle.me.uid;
    this.#referee = new Referee(
      { ...match, term: (this.match?.term ?? 0) + 1 },
      {
        random: Math.random,
        entrants: () => this.entrants,
        announce: (news) => {
          this.#circle.tellAwake({ partyline: 'match', match: news });
          this.#follow(news);
        },
        show: (frame) => {
          this.#circle.tellAwake({ partyline: 'frame', frame });
          this.#show(frame);
        },
      },
    );
    this.#referee.tick();
  }

  #follow(match: Match): void {
    const last = this.match;
    this.#lastHeard = performance.now();
    this.match = match;
    const isSameRound = last?.phase === 'racing' && last.term === match.term && last.round === match.round;
    if (match.phase !== 'racing' || isSameRound) return;
    this.frame = undefined;
    this.audience?.newRound();
    this.steer(this.turn);
  }

  #show(frame: Frame): void {
    this.#lastHeard = performance.now();
    this.frame = frame;
    if (this.match) this.audience?.frame(frame, this.match);
  }
}
