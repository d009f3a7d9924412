import { Arena } from '#shared/games/bomberman/arena.ts';
import { LENGTH_BYTES, packetLength, readReply, writeRequest } from '#shared/games/bomberman/codec.ts';
import { randomLayout } from '#shared/games/bomberman/layout.ts';
import type { Action, Request, Roll } from '#shared/games/bomberman/packets.ts';
import { RULEBOOKS } from '#shared/games/bomberman/rulebooks.ts';
import type { Frame } from '#party/play/frame.svelte.ts';
import type { Game } from '#party/play/game.ts';
import type { Link } from '#party/play/link.ts';
import type { Picture, Scene } from '#party/play/types.ts';
import { Bout } from './bout.ts';
import { Pilot } from './pilot.ts';
import { playersOf, resultOf, waitingNote } from './words.ts';

const STEERING_MS = 20;
/** Long enough to see the last blast. */
const RESULT_DELAY_MS = 1000;

class Visit implements Scene {
  readonly picture: Picture;
  readonly #frame: Frame;
  readonly #link: Link;
  readonly #bout: Bout;
  readonly #pilot: Pilot;
  /** Set from a match's end until the next party. Calling it stops the result from coming up. */
  #cancelResult: (() => void) | undefined;
  /** After "Play again": start as before, once everyone has left the result. */
  #rematch: { withBots: boolean } | undefined;

  constructor(frame: Frame) {
    this.#frame = frame;
    this.#bout = new Bout(frame);
    this.#pilot = new Pilot(frame.input);
    this.picture = this.#bout.yard;
    this.#bout.yard.show(new Arena(randomLayout(0, { fraction: Math.random }), RULEBOOKS.client), false);
    this.#link = frame.connect({
      port: 'gateway',
      packetLength: (bytes) => (bytes.length < LENGTH_BYTES ? undefined : packetLength(bytes)),
      opened: () => (this.#bout.now = this.#rematch = undefined),
      received: (packet) => {
        const reply = readReply(packet);
        if (reply?.type === 'roll') this.#follow(reply.roll);
        else if (reply) this.#play(reply.actions);
      },
    });
    frame.input.on('press', () => this.#steer('bomb'));
    frame.input.on('steer', (direction) => this.#steer(direction));
    frame.every(STEERING_MS, () => {
      this.#bout.keepTime();
      this.#steer();
    });
  }

  #send(request: Request): void {
    this.#link.send(writeRequest(request));
  }

  #steer(pressed?: Action): void {
    const { now, yard, isCountingDown } = this.#bout;
    const me = now?.arena.bombers[now.roll.seat ?? -1];
    yard.heading = undefined;
    if (!now || !me?.isAlive || isCountingDown || now.match.outcome !== undefined) {
      this.#pilot.reset();
      return;
    }
    if (pressed) this.#pilot.press(pressed);
    const action = this.#pilot.next(now.arena, me.at, now.match.turnMs);
    if (action) this.#send({ type: 'action', turn: now.nextTurn, action });
    yard.heading = this.#pilot.headingFrom(now.arena, me.at);
  }

  #play(actions: readonly Action[]): void {
    this.#bout.play(actions);
    const { now } = this.#bout;
    const late = this.#pilot.played(actions[now?.roll.seat ?? -1]);
    if (now && late) this.#send({ type: 'action', turn: now.nextTurn, action: late });
    this.#steer();
  }

  #follow(roll: Roll): void {
    const frame = this.#frame;
    const { match, entrants, seat } = roll;
    const again = (): void => {
      // A real client needs time to be started again.
      const isAmongGuests = match && entrants.every(({ isBot, color }) => isBot || color);
      this.#rematch = isAmongGuests ? { withBots: entrants.some(({ isBot }) => isBot) } : undefined;
      this.#send({ type: 'create' });
    };
    if (seat === undefined) {
      if (this.#cancelResult) return;
      this.#bout.take(roll);
      const note = 'The host closed it, or has no room for another just now.';
      frame.wait({ title: 'No round is on', note, actions: [{ label: 'Try again', run: again }] });
      return;
    }
    this.#bout.take(roll);
    if (match?.outcome !== undefined) {
      this.#cancelResult ??= frame.after(RESULT_DELAY_MS, () =>
        frame.finish({ ...resultOf(roll, match), again }),
      );
      return;
    }
    this.#cancelResult?.();
    this.#cancelResult = undefined;
    if (match) this.#rematch = undefined;
    if (match) frame.begin();
    else this.#wait(roll);
  }

  #wait(roll: Roll): void {
    const begin = (withBots: boolean): void => this.#send({ type: 'begin', withBots });
    if (this.#rematch && roll.lingering === 0) {
      begin(this.#rematch.withBots);
      return;
    }
    const alone = { label: 'Start without robots', run: () => begin(false) };
    this.#frame.wait({
      title: 'Who is in?',
      note: waitingNote(roll),
      players: playersOf(roll),
      actions: [{ label: 'Start', run: () => begin(true) }, ...(roll.entrants.length > 1 ? [alone] : [])],
    });
  }
}

export const game: Game<Roll> = {
  rules: [
    'Drop a bomb, then get off the red squares.',
    'A blast goes right through crates, and sets off other bombs. Only stone stops it.',
    'The last one standing wins. If time runs out, the most crates does.',
  ],
  controls: { stick: 'shown', buttons: [{ name: 'Bomb', keys: ['Space'] }] },
  play: (frame) => new Visit(frame),
  watch(hud) {
    const bout = new Bout(hud);
    return { picture: bout.yard, show: (roll) => bout.take(roll) };
  },
};
