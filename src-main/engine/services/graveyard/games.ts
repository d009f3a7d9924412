import { Deadline } from '#engine/kit/deadline.ts';
import type { User } from '#engine/roster/user.ts';
import type { ServiceContext } from '#engine/service.ts';
import { Game } from './game.ts';
import type { Header, Layout, Move, Reply, Request, Seat } from './messages.ts';
import type { GraveyardSettings } from './settings.ts';

const ROLES: Record<Seat, string> = { 1: 'Creator', 2: 'Challenger' };
const MOST_REMEMBERED_DESERTIONS = 1024;

/** Every game, and the answer to every request. A player is a seat in a game, whichever socket speaks for it. */
export class Games {
  readonly byName = new Map<string, Game>();
  readonly #context: ServiceContext<GraveyardSettings>;
  /** Games that the challenger joined and left before the creator knew, until the creator asks. */
  readonly #deserted = new Set<string>();

  constructor(context: ServiceContext<GraveyardSettings>) {
    this.#context = context;
  }

  userOf(header: Header): User | undefined {
    return this.#find(header)?.players.get(header.seat)?.user;
  }

  /** A client's error is the one request that gets no reply. */
  answer(request: Request, address: string): Reply | undefined {
    if (request.type === 'create') return this.#create(request, request.layout, address);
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
        if (game.players.has(2) || !this.#seat(game, 2, address)) return { type: 'game-full' };
        this.#note(`Graveyard game ${game.name} began.`);
        return { type: 'joined', to: request, layout: game.layout };
      case 'await-opponent':
        if (!game.players.has(2)) return { type: 'keepalive' };
        game.hasCreatorHeardOfOpponent = true;
        return { type: 'joined', to: request, layout: game.layout };
      case 'poll':
        // Even with nothing new: the real client gives up on the keepalive that the document asks for here.
        return { type: 'update', to: request, ...game.latest };
      case 'move':
        return this.#move(game, request, request.move);
      case 'error':
        this.#leave(game, request.seat, 'their game reported an error');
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
  }

  #find({ name, password }: Header): Game | undefined {
    const game = this.byName.get(name);
    return game?.password === password ? game : undefined;
  }

  #create(header: Header, layout: Layout, address: string): Reply {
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
    const game = new Game(header, layout);
    if (!this.#seat(game, 1, address)) return { type: 'too-many-games' };
    this.byName.set(game.name, game);
    this.#deserted.delete(keyOf(game));
    this.#note(`Graveyard game ${game.name} is waiting for a second player.`);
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
  #seat(game: Game, seat: Seat, address: string): boolean {
    const { clock, settings } = this.#context;
    const user = this.#context.admit({
      address,
      via: 'TCP',
      dismiss: (cause) => {
        // When hosting stops, the roster sends the opponent away too, and says why.
        if (cause !== 'stopping') this.#leave(game, seat, cause);
      },
    });
    if (typeof user === 'string') return false;
    user.role = ROLES[seat];
    user.room = game.name;
    const silence = new Deadline(clock, settings.silenceSeconds * 1000, () =>
      this.#leave(game, seat, `was silent for ${settings.silenceSeconds} s`),
    );
    game.players.set(seat, { user, silence });
    return true;
  }

  #move(game: Game, header: Header, move: Move): Reply {
    const wasOver = game.isOver;
    if (!game.record(header.seat, move)) return { type: 'keepalive' };
    const winner = game.board.winner && game.players.get(game.board.winner);
    if (winner && !wasOver) this.#note(`${winner.user.label} won Graveyard game ${game.name}.`);
    return { type: 'update', to: header, ...game.latest };
  }

  #leave(game: Game, seat: Seat, reason: string): void {
    const leaver = game.players.get(seat);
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
