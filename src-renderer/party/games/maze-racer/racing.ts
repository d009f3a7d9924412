import { decodeReply, encode, packetLength } from '#shared/games/maze-racer/codec.ts';
import { VERSION, type Aside, type Reply } from '#shared/games/maze-racer/packets.ts';
import type { MazePlan } from '#shared/games/maze-racer/plan.ts';
import type { Frame } from '#party/play/frame.svelte.ts';
import type { Link } from '#party/play/link.ts';
import { colorOf } from '#party/play/paint.ts';
import { sounds, type Tune } from '#party/play/sounds.svelte.ts';
import type { Direction, Player, Result } from '#party/play/types.ts';
import { Course } from './course.ts';
import { Runner, STEP_MS } from './runner.ts';

const PATTER: Tune = { tones: [[420, 560, 0.03]], loudness: 0.35 };
/** The result covers the maze, so it lets the winner reach the flag first. */
const FINISH_SEEN_MS = 800;
const [OWN, RIVAL] = [0, 1];

/** One guest's races, from the queue to the result and round again. */
export class Racing {
  readonly course = new Course(true);
  readonly #frame: Frame;
  readonly #link: Link;
  /** Races won by each side, for each rival's name. */
  readonly #tallies = new Map<string, { own: number; theirs: number }>();
  #rival = { name: '', color: '', isBot: false, isUnderWay: false };
  #runner: Runner | undefined;
  #startedAt: number | undefined;
  #cancelCountdown: (() => void) | undefined;
  #cancelStep: (() => void) | undefined;

  constructor(frame: Frame) {
    this.#frame = frame;
    this.#link = frame.connect({
      packetLength,
      opened: () => {
        this.#send({ type: 'hello', version: VERSION });
        this.#send({ type: 'join-as-guest' });
      },
      received: (packet) => this.#hear(decodeReply(packet)),
      lost: () => this.#halt(),
    });
    frame.input.on('swipe', (direction) => this.#steer(direction));
    frame.input.on('steer', (direction) => this.#steer(direction));
  }

  #send(request: Parameters<typeof encode>[0]): void {
    this.#link.send(encode(request));
  }

  #hear(reply: Reply | undefined): void {
    switch (reply?.type) {
      case 'waiting':
        this.#wait(reply);
        break;
      case 'rival': {
        const { rival, isBot, isUnderWay } = reply;
        const color = rival.color ?? colorOf(this.#frame.me.color === colorOf(5) ? 0 : 5);
        this.#rival = { name: rival.name, color, isBot, isUnderWay };
        break;
      }
      case 'maze':
        this.#lineUp(reply.maze);
        break;
      case 'start':
        this.#start();
        break;
      case 'bad-move':
        this.#runner?.placeAt(reply.cell);
        this.course.move(OWN, reply.cell);
        break;
      case 'opponent-move':
        this.course.move(RIVAL, reply.cell);
        break;
      case 'result':
        this.#showWinner(reply.hasWon);
        break;
      case 'timeout':
        this.#finish({ title: 'No winner', note: 'The race stood still for too long.', outcome: 'drawn' });
        break;
      case 'error':
        // Otherwise the link comes back by itself, to the next race.
        if (reply.fault === 'unknown') this.#frame.announce('The race is off');
        else this.#finish({ title: 'No race just now', note: 'Too many are waiting.', outcome: 'lost' });
        break;
      default:
    }
  }

  #wait({ awaited, secondsToBot }: Aside & { type: 'waiting' }): void {
    this.#frame.status = '';
    this.#frame.scores = [];
    this.#frame.wait({
      title: awaited.length > 0 ? `Waiting for ${awaited.join(' or ')}` : 'Looking for a rival',
      note: `If nobody comes in ${secondsToBot} seconds, a bot will race you.`,
      actions: [{ label: 'Race a bot', run: () => this.#send({ type: 'race-bot' }) }],
    });
  }

  #lineUp(maze: MazePlan): void {
    const frame = this.#frame;
    this.#runner = new Runner(maze);
    this.course.lay(maze, [frame.me, this.#rival]);
    frame.begin();
    frame.scores = this.#players();
    frame.status = 'Get ready';
    if (!this.#rival.isUnderWay) this.#countDown(3);
  }

  /** "Go!" is the host's to say, once both are ready. */
  #countDown(seconds: number): void {
    if (seconds === 0) {
      this.#send({ type: 'ready' });
      this.#frame.status = `Waiting for ${this.#rival.name}`;
      return;
    }
    this.#frame.count(seconds);
    this.#cancelCountdown = this.#frame.after(1000, () => this.#countDown(seconds - 1));
  }

  #start(): void {
    this.#startedAt = performance.now();
    this.#frame.count(0);
    this.#frame.status = 'Race to the flag';
    this.#step();
  }

  #steer(direction: Direction | undefined): void {
    const side = this.course.sideOf(direction);
    if (!side) return;
    this.#runner?.steer(side);
    if (this.#startedAt !== undefined && !this.#cancelStep) this.#step();
  }

  #step(): void {
    const runner = this.#runner;
    this.#cancelStep = undefined;
    if (!runner?.step(this.course.sideOf(this.#frame.input.direction))) return;
    this.#send({ type: 'move', to: runner.cell });
    this.course.move(OWN, runner.cell);
    sounds.play(PATTER);
    this.#cancelStep = this.#frame.after(STEP_MS, () => this.#step());
  }

  #halt(): void {
    this.#cancelCountdown?.();
    this.#cancelStep?.();
    this.#startedAt = this.#cancelStep = undefined;
  }

  #tally(): { own: number; theirs: number } {
    const key = this.#rival.isBot ? '' : this.#rival.name;
    const tally = this.#tallies.get(key) ?? { own: 0, theirs: 0 };
    this.#tallies.set(key, tally);
    return tally;
  }

  #players(): Player[] {
    const [{ me }, { name, color, isBot }, { own, theirs }] = [this.#frame, this.#rival, this.#tally()];
    return [
      { name: me.name, color: me.color, score: own, isMe: true },
      { name, color, score: theirs, note: isBot ? 'Bot' : undefined },
    ];
  }

  #showWinner(hasWon: boolean): void {
    const { name, isUnderWay } = this.#rival;
    const seconds = (performance.now() - (this.#startedAt ?? 0)) / 1000;
    this.#tally()[hasWon ? 'own' : 'theirs']++;
    this.#frame.scores = this.#players();
    this.#finish({
      title: hasWon ? 'You win!' : `${name} wins`,
      note: isUnderWay ? undefined : `In ${seconds.toFixed(1)} seconds.`,
      players: this.#players(),
      outcome: hasWon ? 'won' : 'lost',
    });
  }

  #finish(result: Omit<Result, 'again'>): void {
    this.#halt();
    this.#link.close();
    this.#frame.status = '';
    this.#frame.after(FINISH_SEEN_MS, () =>
      this.#frame.finish({ ...result, again: () => this.#link.reopen() }),
    );
  }
}
