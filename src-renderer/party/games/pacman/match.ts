import { newBot } from '#shared/games/pacman/bot.ts';
import { readOpponent, writePractice } from '#shared/games/pacman/page-lines.ts';
import { Player, type Happening } from '#shared/games/pacman/player.ts';
import { BOT_NAME, sideOf, type MatchView } from '#shared/games/pacman/view.ts';
import type { Frame } from '#party/play/frame.svelte.ts';
import { lineLength, type Link } from '#party/play/link.ts';
import { notes, sounds, type Tune } from '#party/play/sounds.svelte.ts';
import type { Moment, Pen, Picture, Size } from '#party/play/types.ts';
import { LAST_SECONDS, Sea } from './sea.ts';
import { leaderOf, playersOf } from './words.ts';

/** Time for the opponent's last points to arrive. */
const RESULT_MS = 700;
const FRIGHT_WARNING_SECONDS = 2;
const TUNES: Record<Happening['type'], Parameters<typeof sounds.play>[0]> = {
  food: { tones: [[380, 760, 0.05]], loudness: 0.5 },
  pill: { tones: notes(0.06, 587, 740, 880, 1175), voice: 'triangle' },
  ghost: 'pickup',
  caught: 'crash',
  tunnel: { tones: [[300, 3000, 0.3]], voice: 'noise' },
};
const ALARM: Tune = { tones: notes(0.1, 660, 495, 660, 495), voice: 'triangle' };

/** A guest's side of the game, against whoever the host pairs them with, or against the bot until then. */
export class Match implements Picture {
  readonly #frame: Frame;
  readonly #link: Link;
  readonly #sea = new Sea();
  #player = new Player(() => undefined, Math.random);
  #bot: Player | undefined;
  #opponent = '';
  #isPaired = false;
  #isPlaying = false;
  /** What the guest and the bot have told each other since the last frame. */
  #whispers: (() => void)[] = [];
  #outbox = '';
  #advancedAt = 0;
  #overAt: number | undefined;
  #wasRaided = false;
  /** Stands for all that the page's words depend on. */
  #gist = '';

  constructor(frame: Frame) {
    this.#frame = frame;
    this.#link = frame.connect({
      port: 'gateway',
      packetLength: lineLength,
      leavesWhenHidden: true,
      received: (line) => this.#hear(new TextDecoder().decode(line).trimEnd()),
      lost: () => this.#wait(this.#isPaired ? `The game with ${this.#opponent} has ended.` : undefined),
    });
    frame.input.on('swipe', (direction) => this.#player.steer(direction));
    frame.input.on('steer', (direction) => direction && this.#player.steer(direction));
    // Two still mazes stand behind the waiting room.
    this.#player.start();
    new Player((line) => this.#player.hear(line), Math.random).start();
    this.#wait();
  }

  size(room: Size): Size {
    return room;
  }

  draw(pen: Pen, moment: Moment): void {
    if (this.#isPlaying) this.#advance();
    const { mine, theirs, safeSeconds, secondsLeft, home } = this.#player;
    const match = [sideOf(mine, this.#frame.me.name), sideOf(theirs, this.#opponent)];
    if (this.#isPlaying) this.#narrate(match);
    const isFrightEnding = home.frightSeconds < FRIGHT_WARNING_SECONDS;
    this.#sea.draw(pen, moment, match, { isSafe: safeSeconds > 0, isFrightEnding, secondsLeft });
  }

  #wait(news = ''): void {
    this.#isPaired = this.#isPlaying = false;
    this.#outbox = this.#frame.status = '';
    this.#frame.wait({
      title: 'Waiting for an opponent',
      note: `${news} The next guest to open Pacman plays you.`,
      actions: [{ label: `Play ${BOT_NAME} meanwhile`, run: () => this.#practise() }],
    });
  }

  #hear(line: string): void {
    if (this.#isPaired) {
      this.#player.hear(line);
      return;
    }
    const opponent = readOpponent(line);
    if (opponent === undefined) return;
    this.#isPaired = true;
    this.#start(opponent, (own) => (this.#outbox += `${own}\n`));
    sounds.buzz();
  }

  #practise(): void {
    const whisper = (side: 0 | 1, line: string): void => {
      this.#outbox += `${writePractice(side, line)}\n`;
      this.#whispers.push(() => (side === 0 ? bot : this.#player).hear(line));
    };
    const bot = newBot((line) => whisper(1, line), Math.random);
    this.#start(BOT_NAME, (line) => whisper(0, line), bot);
  }

  #start(opponent: string, send: (line: string) => void, bot?: Player): void {
    this.#opponent = opponent;
    this.#bot = bot;
    this.#whispers = [];
    this.#isPlaying = true;
    this.#advancedAt = performance.now();
    this.#gist = '';
    this.#player = new Player(send, Math.random);
    this.#player.onHappening = (happening) => {
      this.#sea.celebrate(happening);
      sounds.play(TUNES[happening.type]);
      if (happening.type === 'caught') sounds.buzz();
    };
    this.#player.start();
    bot?.start();
  }

  #advance(): void {
    const now = performance.now();
    const clock = Math.ceil(this.#player.secondsLeft);
    for (const each of [this.#player, this.#bot]) each?.advance((now - this.#advancedAt) / 1000);
    this.#advancedAt = now;
    if (clock <= LAST_SECONDS && Math.ceil(this.#player.secondsLeft) < clock) sounds.play('tick');
    for (const deliver of this.#whispers.splice(0)) deliver();
    this.#bot?.askForRematch();
    if (this.#outbox) this.#link.send(this.#outbox);
    this.#outbox = '';
    this.#overAt = this.#player.mine.isOver ? (this.#overAt ?? now) : undefined;
  }

  #narrate(match: MatchView): void {
    const frame = this.#frame;
    const { mine, theirs, pauseSeconds } = this.#player;
    const isSettled = performance.now() - (this.#overAt ?? Infinity) > RESULT_MS;
    const players = playersOf(match, 0);
    frame.count(mine.status === 'startup' ? pauseSeconds : 0);
    const gist = JSON.stringify([players, isSettled, mine.status, mine.isAway, theirs.status, theirs.isAway]);
    if (gist === this.#gist) return;
    this.#gist = gist;
    frame.scores = players;
    if (theirs.isAway && !this.#wasRaided) sounds.play(ALARM);
    this.#wasRaided = theirs.isAway;
    frame.status = this.#news();
    if (!mine.isOver) frame.begin();
    else if (mine.status === 'ready') this.#waitForRematch();
    else if (isSettled) this.#finish(match);
  }

  #news(): string {
    const { mine, theirs } = this.#player;
    if (mine.isOver) return 'Game over';
    if (mine.status === 'startup') return 'Swipe to swim';
    if (mine.status === 'next-level') return 'A new reef is growing';
    if (mine.isAway) return 'Raiding: double points';
    return theirs.isAway ? 'You are being raided!' : 'Your reef';
  }

  #finish(match: MatchView): void {
    const leader = leaderOf(match);
    const isWon = leader === match[0];
    const spent = match.find(({ lives }) => lives === 0);
    const isAsked = !this.#bot && this.#player.theirs.status === 'ready';
    const reason = spent && `${spent === match[0] ? 'You' : spent.name} ran out of lives.`;
    const verdict = isWon
      ? ({ title: 'You win!', outcome: 'won' } as const)
      : ({ title: `${this.#opponent} wins`, outcome: 'lost' } as const);
    this.#frame.finish({
      ...(leader ? verdict : { title: 'A draw', outcome: 'drawn' }),
      note: isAsked ? `${this.#opponent} wants another round.` : reason,
      players: playersOf(match, 0).sort((a, b) => Number(b.score) - Number(a.score)),
      again: () => this.#player.askForRematch(),
    });
  }

  #waitForRematch(): void {
    const leave = (): void => {
      this.#link.reopen();
      this.#wait();
    };
    this.#frame.wait({
      title: `Waiting for ${this.#opponent}`,
      actions: [{ label: 'Play someone else', run: leave }],
    });
  }
}
