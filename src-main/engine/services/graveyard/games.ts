import { GATEWAY_VIA } from '#shared/contract/gateway.ts';
import { opponentOf } from '#shared/games/graveyard/rules.ts';
import type { Outcome } from '#shared/games/graveyard/view.ts';
import { Deadline } from '#engine/kit/deadline.ts';
import type { Arrival, User } from '#engine/roster/user.ts';
import type { ServiceContext } from '#engine/service.ts';
import { Game } from './game.ts';
import type { Header, Layout, Move, Reply, Request, Seat } from '#shared/games/graveyard/messages.ts';
import type { GraveyardSettings } from './settings.ts';

const ROLES: Record<Seat, string> = { 1: 'Creator', 2: 'Challenger' };
const MOST_REMEMBERED_DESERTIONS = 1024;
/** A guest who plays the bot keeps nobody waiting. */
const BOT_PATIENCE_SECONDS = 600;

/** Who is asking. Only a guest has a claim. */
export type Caller = Pick<Arrival, 'address' | 'claim'>;

/** Every game, and the answer to every request. A player is a seat in a game, whichever socket speaks for it. */
export class Games {
  readonly byName = new Map<string, Game>();
  /** Called when a game begins, moves on or ends. */
  onChange: (() => void) | undefined;
  readonly #context: ServiceContext<GraveyardSettings>;
  /** Games that the challenger joined and left before the creator knew, until the creator asks. */
  readonly #deserted = new Set<string>();
  #lastId = 0;

  constructor(context: ServiceContext<GraveyardSettings>) {
    this.#context = context;
  }

  userOf(header: Header): User | undefined {
    return this.#find(header)?.players.get(header.seat)?.user;
  }

  /** A client's error is the one request that gets no reply. */
  answer(request: Request, caller: Caller): Reply | undefined {
    if (request.type === 'create') return this.#create(request, request.layout, caller);
    const game = this.#find(request);
    if (!game) {
      const wasDeserted = request.type === 'await-opponent' && this.#deserted.delete(keyOf(request));
      return { type: wasDeserted ? 'opponent-left' : 'wrong-credentials' };
    }
    if (request.type !== 'join') game.players.get(request.seat)?.silence.renew();
    switch (request.type) {
      case 'keepalive':
        return { type: 'keepalive' };
      case 'join':
        if (game.hasBegun || !this.#seat(game, 2, caller)) return { type: 'game-full' };
        this.#note(`Graveyard game ${game.name} began.`);
        this.onChange?.();
        return { type: 'joined', to: request, layout: game.layout };
      case 'await-opponent':
        if (!game.players.has(2)) return { type: 'keepalive' };
        game.hasCreatorHeardOfOpponent = true;
        return { type: 'joined', to: request, layout: game.layout };
      case 'poll':
        // Even with nothing new: the real client gives up on the keepalive that the document asks for here.
        return { type: 'update', to: request, ...game.latest };
      case 'move':
        // A page's second tap must not reach a native opponent, whose game would stall on it.
        if (caller.claim && !game.board.allows(request.seat, request.move)) return { type: 'keepalive' };
        return this.#move(game, request, request.move);
      case 'error':
        this.leave(game, request.seat, 'their game reported an error');
        return undefined;
    }
  }

  end(game: Game, reason: string): void {
    if (this.byName.get(game.name) !== game) return;
    this.byName.delete(game.name);
    for (const { user, silence } of game.players.values()) {
      silence.cancel();
      user.leave(reason);
    }
    game.outcome ??= { cause: 'closed' };
    this.onChange?.();
  }

  seatBot(game: Game): void {
    const creator = game.players.get(1);
    if (!creator || game.hasBegun) return;
    game.hasBot = true;
    creator.silence.cancel();
    creator.silence = this.#watchSilence(
      game,
      1,
      Math.max(BOT_PATIENCE_SECONDS, this.#context.settings.silenceSeconds),
    );
  }

  /** A finished game stays for its other player, who may not have fetched the last move yet. */
  release(game: Game, seat: Seat, reason: string): void {
    const player = game.players.get(seat);
    const other = game.players.get(opponentOf(seat));
    if (!player || !other || other.isGone || !game.isOver) {
      this.leave(game, seat, reason);
      return;
    }
    player.isGone = true;
    player.silence.cancel();
    player.user.leave(reason);
  }

  #find({ name, password }: Header): Game | undefined {
    const game = this.byName.get(name);
    return game?.password === password ? game : undefined;
  }

  #create(header: Header, layout: Layout, caller: Caller): Reply {
    const { address } = caller;
    const namesake = this.byName.get(header.name);
    if (namesake && !namesake.isOver) {
      this.#noteRefusal(`another is using the name ${header.name}`, address);
      return { type: 'name-taken' };
    }
    this.#makeWay(namesake);
    if (this.#isFull) {
      this.#noteRefusal('too many are open', address);
      return { type: 'too-many-games' };
    }
    const game = new Game(++this.#lastId, header, layout);
    if (!this.#seat(game, 1, caller)) return { type: 'too-many-games' };
    this.byName.set(game.name, game);
    this.#deserted.delete(keyOf(game));
    this.#note(`Graveyard game ${game.name} is waiting for a second player.`);
    this.onChange?.();
    return { type: 'created', to: header };
  }

  get #isFull(): boolean {
    return this.byName.size >= this.#context.general().limits.maxGroups;
  }

  /** No message says that a game is over, so one that is stays on show until its name or its place is wanted. */
  #makeWay(namesake: Game | undefined): void {
    const finished =
      namesake ?? (this.#isFull ? [...this.byName.values()].find(({ isOver }) => isOver) : undefined);
    if (finished) this.end(finished, 'their game was over');
  }

  /** Says whether the roster let the player in. */
  #seat(game: Game, seat: Seat, { address, claim }: Caller): boolean {
    const user = this.#context.admit({
      address,
      claim,
      via: claim ? GATEWAY_VIA : 'TCP',
      dismiss: (cause) => {
        // When hosting stops, the roster sends the opponent away too, and says why.
        if (cause !== 'stopping') this.leave(game, seat, cause);
      },
    });
    if (typeof user === 'string') return false;
    user.role = ROLES[seat];
    user.room = game.name;
    if (claim) user.doing = 'Graveyard';
    game.players.set(seat, {
      user,
      silence: this.#watchSilence(game, seat, this.#context.settings.silenceSeconds),
    });
    return true;
  }

  #watchSilence(game: Game, seat: Seat, seconds: number): Deadline {
    return new Deadline(this.#context.clock, seconds * 1000, () =>
      this.leave(game, seat, `was silent for ${seconds} s`),
    );
  }

  #move(game: Game, header: Header, move: Move): Reply {
    if (!game.record(header.seat, move)) return { type: 'keepalive' };
    const { verdict } = game;
    if (verdict) this.#conclude(game, verdict);
    this.onChange?.();
    return { type: 'update', to: header, ...game.latest };
  }

  #conclude(game: Game, outcome: Outcome): void {
    if (game.isOver) return;
    game.outcome = outcome;
    // Neither leaving before both have moved, nor leaving the bot, is a result.
    if (outcome.cause === 'left' && (game.hasBot || game.board.moves < 2)) return;
    const winner = outcome.winner && game.players.get(outcome.winner);
    if (winner && outcome.cause !== 'left')
      this.#note(`${winner.user.label} won Graveyard game ${game.name}.`);
    const scores = ([1, 2] as const).map(
      (seat) => [game.players.get(seat)?.user, Number(seat === outcome.winner)] as const,
    );
    this.#context.party.report('Graveyard', scores);
  }

  leave(game: Game, seat: Seat, reason: string): void {
    const leaver = game.players.get(seat);
    if (game.hasBegun) this.#conclude(game, { cause: 'left', winner: opponentOf(seat) });
    leaver?.user.leave(reason);
    this.end(game, 'their game ended');
    if (!leaver || seat === 1 || game.hasCreatorHeardOfOpponent) return;
    this.#deserted.add(keyOf(game));
    const [oldest = ''] = this.#deserted;
    if (this.#deserted.size > MOST_REMEMBERED_DESERTIONS) this.#deserted.delete(oldest);
  }

  #noteRefusal(reason: string, address: string): void {
    this.#context.activity.record('refused', `A Graveyard game was refused: ${reason}.`, { address });
  }

  #note(text: string): void {
    this.#context.activity.record('game', text);
  }
}

function keyOf({ name, password }: Pick<Header, 'name' | 'password'>): string {
  return `${name}:${password}`;
}
