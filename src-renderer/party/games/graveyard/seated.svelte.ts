import { chooseStep } from '#shared/games/graveyard/gravedigger.ts';
import type { Header } from '#shared/games/graveyard/messages.ts';
import {
  decodeSitting,
  encodeKeepalive,
  encodeMove,
  encodeWish,
  type Wish,
} from '#shared/games/graveyard/page-codec.ts';
import { BURIED, legalSteps, moveOf, ownerOf, type Step } from '#shared/games/graveyard/rules.ts';
import type { GameView, Outcome, Sitting } from '#shared/games/graveyard/view.ts';
import type { Frame } from '#party/play/frame.svelte.ts';
import { lineLength, type Link } from '#party/play/link.ts';
import { sounds } from '#party/play/sounds.svelte.ts';
import { adviceOf, playersOf, reasonOf, statusOf } from './words.ts';
import { Yard } from './yard.ts';

const KEEPALIVE_MS = 3000;
/** Long enough to see the move before. */
const PAUSE_MS = 900;

/** A guest at the board. The host holds the game, so this only shows it and sends moves. */
export class Seated {
  advice = $state('');
  caller = $state<string>();
  readonly yard = new Yard();
  readonly #frame: Frame;
  readonly #link: Link;
  #sitting: Sitting | undefined;
  #chosen: number | undefined;
  #cancelNext: (() => void) | undefined;

  constructor(frame: Frame) {
    this.#frame = frame;
    this.#link = frame.connect({
      packetLength: lineLength,
      leavesWhenHidden: true,
      silenceMs: 4 * KEEPALIVE_MS,
      opened: () => this.#return(),
      received: (line) => {
        const sitting = decodeSitting(new TextDecoder().decode(line));
        if (sitting) this.#take(sitting);
      },
    });
    frame.every(KEEPALIVE_MS, () => {
      if (this.#sitting) this.#link.send(`${encodeKeepalive(this.#sitting.header)}\n`);
    });
    frame.input.on('tap', (point) => this.#tap(this.yard.squareAt(point)));
  }

  ask(wish: Wish): void {
    this.#link.send(`${encodeWish(wish)}\n`);
  }

  offerToResign(): void {
    const actions = [
      { label: 'Keep playing', run: () => this.#frame.begin() },
      { label: 'Yes, give up', run: () => this.ask('resign') },
    ];
    this.#frame.wait({ title: 'Give up this game?', actions });
  }

  /** One who is reading a result is not thrown into the next game. */
  #return(): void {
    if (!this.#sitting?.game.outcome) this.ask('enter');
  }

  #take(sitting: Sitting): void {
    const { header, game, caller } = sitting;
    const before = this.#sitting?.game;
    const frame = this.#frame;
    const hasBegun = game.players.length === 2;
    const isNewGame = game.id !== before?.id || before.players.length !== game.players.length;
    if (isNewGame || game.moves !== before.moves) this.#chosen = undefined;
    if (caller && caller !== this.caller) frame.announce(`${caller} wants a game`);
    this.#sitting = sitting;
    this.caller = game.outcome ? undefined : caller;
    this.#cancelNext?.();
    this.yard.show(game);
    this.#showHints();
    frame.scores = hasBegun ? playersOf(game, header.seat) : [];
    frame.status = hasBegun ? statusOf(game, header.seat) : '';

    const { outcome } = game;
    if (outcome)
      this.#cancelNext = frame.after(outcome.cause === 'no-move' ? PAUSE_MS : 0, () =>
        this.#finish(sitting, outcome),
      );
    else if (!hasBegun) this.#wait();
    else if (isNewGame) this.#begin(game, header);
    if (!outcome && game.players[game.turn - 1]?.isBot)
      this.#cancelNext = frame.after(PAUSE_MS, () => this.#moveBot(sitting));
    if (!isNewGame && game.moves !== before.moves && game.turn === header.seat) sounds.buzz();
  }

  #wait(): void {
    this.#frame.wait({
      title: 'Waiting for an opponent',
      note: 'The next guest to open Graveyard plays you.',
      actions: [{ label: 'Play the Gravedigger', run: () => this.ask('bot') }],
    });
  }

  #begin(game: GameView, { seat }: Header): void {
    this.#frame.begin();
    if (game.moves > 0) return;
    this.#frame.announce(seat === 1 ? 'You go first' : 'You go second');
    sounds.play('go');
  }

  #finish({ game, header: { seat } }: Sitting, outcome: Outcome): void {
    const lostOrDrawn = outcome.winner ? 'lost' : 'drawn';
    this.#frame.finish({
      title: statusOf(game, seat),
      note: reasonOf(game, outcome, seat),
      players: playersOf(game, seat),
      outcome: outcome.winner === seat ? 'won' : lostOrDrawn,
      again: () => this.ask('again'),
    });
  }

  #moveBot({ header, game }: Sitting): void {
    const step = chooseStep(game, Math.random);
    if (step) this.#move({ ...header, seat: game.turn }, step);
  }

  #move(header: Header, step: Step): void {
    this.#link.send(`${encodeMove(header, moveOf(step))}\n`);
  }

  get #steps(): Step[] {
    const { game, header } = this.#sitting ?? {};
    return game && !game.outcome && game.turn === header?.seat ? legalSteps(game.board, game.turn) : [];
  }

  #tap(square: number): void {
    if (!this.#sitting) return;
    const { header, game } = this.#sitting;
    // With a piece in hand, a tap that strays onto a grave only puts the piece down.
    const isHolding = this.#steps.some(([from]) => from === this.#chosen);
    const start = game.board[square] === BURIED && !isHolding ? square : this.#chosen;
    const step = this.#steps.find(([from, to]) => from === start && to === square);
    if (step) this.#move(header, step);
    this.#chosen = !step && square !== this.#chosen && ownerOf(game.board[square]) ? square : undefined;
    if (this.#chosen !== undefined) sounds.play('tick');
    this.#showHints();
  }

  #showHints(): void {
    if (!this.#sitting) return;
    const { header, game } = this.#sitting;
    const chosen = this.#chosen;
    const moves = this.#steps.filter(([from, to]) => from !== to);
    const targets = moves.filter(([from]) => from === chosen).map(([, to]) => to);
    this.yard.hints = { chosen, movable: moves.map(([from]) => from), targets };
    this.advice = game.players.length === 2 && !game.outcome ? adviceOf(game, header.seat, chosen) : '';
  }
}
