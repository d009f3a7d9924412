import type { Layout, Seat } from '#shared/games/graveyard/messages.ts';
import { encodeSitting, type Wish } from '#shared/games/graveyard/page-codec.ts';
import { ARMY } from '#shared/games/graveyard/rules.ts';
import type { Connection } from '#engine/net/stream/session.ts';
import type { ServiceContext } from '#engine/service.ts';
import { pictureOf } from './game-view.ts';
import type { Game } from './game.ts';
import type { Games } from './games.ts';
import type { GraveyardSettings } from './settings.ts';

/** A native client that creates a game with this password is given a guest to play. */
const OPEN_PASSWORD = 'party';

interface Place {
  readonly game: Game;
  readonly seat: Seat;
  /** The last thing that its page was sent. */
  told?: string;
}

/** Finds each guest a seat with nothing to type, and keeps their page told of it. */
export class Usher {
  readonly #games: Games;
  readonly #context: ServiceContext<GraveyardSettings>;
  readonly #places = new Map<Connection, Place>();
  /** The games that it created, which any guest may join. */
  readonly #own = new WeakSet<Game>();
  #isBusy = false;

  constructor(games: Games, context: ServiceContext<GraveyardSettings>) {
    this.#games = games;
    this.#context = context;
    games.onChange = () => this.#attend();
  }

  grant(page: Connection, wish: Wish): void {
    this.#attend(() => {
      const place = this.#places.get(page) ?? this.#keptFor(page);
      if (wish === 'enter' && place && !place.game.isOver) this.#show(page, place.game, place.seat);
      else if (wish === 'enter' || wish === 'again') this.#reseat(page, place);
      else if (place && wish === 'bot') this.#games.seatBot(place.game);
      else if (place) this.#games.leave(place.game, place.seat, 'gave up');
    });
  }

  /** Only a seat in a game that is being played is kept. */
  seeOff(page: Connection): void {
    const place = this.#places.get(page);
    const player = place?.game.players.get(place.seat);
    if (!place || !player) return;
    this.#attend(() => {
      this.#places.delete(page);
      player.isAway = player.user.isHidden = true;
      if (!place.game.hasBegun || place.game.isOver)
        this.#games.release(place.game, place.seat, 'closed the game');
    });
  }

  /** Makes a change, pairs whoever can be paired, and tells every page what is new to it. */
  #attend(change?: () => void): void {
    if (this.#isBusy) return;
    this.#isBusy = true;
    try {
      change?.();
      for (const [page, place] of [...this.#places])
        if (isWaiting(place.game) && this.#openGame(place.game)) this.#reseat(page, place);
      this.#tell();
    } finally {
      this.#isBusy = false;
    }
  }

  #tell(): void {
    if (this.#places.size === 0) return;
    const waiting = this.#openGame()?.players.get(1)?.user;
    for (const [page, place] of this.#places) {
      const { game, seat } = place;
      const header = { seat, name: game.name, password: game.password };
      const caller = game.hasBot ? (waiting?.name ?? waiting?.label) : undefined;
      const line = encodeSitting({ header, game: pictureOf(game), caller });
      if (line !== place.told) page.send(Buffer.from(`${line}\n`));
      place.told = line;
    }
  }

  #keptFor({ user: { arrival } }: Connection): Place | undefined {
    const guest = arrival.claim && this.#context.party.guests.find(arrival.claim);
    for (const game of guest ? this.#games.byName.values() : [])
      for (const [seat, { user, isGone }] of game.players)
        if (user.guest === guest && !isGone) return { game, seat };
    return undefined;
  }

  #openGame(except?: Game): Game | undefined {
    const isOpen = (game: Game): boolean => this.#own.has(game) || game.password === OPEN_PASSWORD;
    return [...this.#games.byName.values()].find(
      (game) => game !== except && isWaiting(game) && isOpen(game),
    );
  }

  #reseat(page: Connection, old: Place | undefined): void {
    this.#places.delete(page);
    if (old) this.#games.release(old.game, old.seat, 'went on to another game');
    const { random } = this.#context;
    const open = this.#openGame();
    const { name, password } = open ?? {
      name: `guests${random.bytes(3).toString('hex')}`,
      password: random.bytes(10).toString('hex'),
    };
    const request = open
      ? ({ type: 'join', seat: 2 } as const)
      : ({ type: 'create', seat: 1, layout: this.#deal() } as const);
    const reply = this.#games.answer({ ...request, name, password }, page.user.arrival);
    const game = this.#games.byName.get(name);
    if (!game || (reply?.type !== 'joined' && reply?.type !== 'created')) {
      page.close('found no seat', 'full');
      return;
    }
    if (!open) this.#own.add(game);
    this.#show(page, game, request.seat);
  }

  #show(page: Connection, game: Game, seat: Seat): void {
    this.#places.set(page, { game, seat });
    const player = game.players.get(seat);
    if (!player) return;
    player.isAway = player.user.isHidden = false;
    player.silence.renew();
  }

  #deal(): Layout {
    const dealt = this.#context.random.shuffled(Array.from(ARMY).flatMap((rank) => [`${rank}O`, `${rank}P`]));
    return {
      pieces: dealt.map(([rank]) => rank).join(''),
      owners: dealt.map(([, colour]) => colour).join(''),
    };
  }
}

function isWaiting({ hasBegun, isOver }: Game): boolean {
  return !hasBegun && !isOver;
}
