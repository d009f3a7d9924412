import type { RoomView } from '#shared/contract/rooms.ts';
import type { MazeView } from '#shared/games/mazewar/steering.ts';
import { Failure } from '#shared/failure.ts';
import type { Listener, Site } from '#engine/net/listener.ts';
import { MulticastGroup, type Source } from '#engine/net/udp/multicast.ts';
import type { RunningService, Service } from '#engine/service.ts';
import { Arena } from './arena/arena.ts';
import { CLIENTS } from './clients.ts';
import { BROWSER_ROOM, browserViewOf, viewOf } from './game-view.ts';
import { Game } from './game.ts';
import { CONDUCTS, type DialectName } from './house/conducts.ts';
import { settings, type MazewarContext, type MazewarSettings } from './settings.ts';

const GROUP = '224.1.1.1';
/** Only these start with a magic number, by which they can be told apart on one port. */
const MARKED: readonly string[] = ['cafe', 'mw'] satisfies DialectName[];

export const mazewar: Service<MazewarSettings> = {
  id: 'mazewar',
  title: 'Mazewar',
  summary:
    'Rats hunt each other through a maze. Watch the scores, and join up players on different networks.',
  clients: CLIENTS,
  fixedPorts: { cafe: 5012, hitMatrix: 5005, tagRequest: 5017, cloaking: 5002, mw: 5012, opCode: 5023 },
  caution:
    'Mazewar players talk to each other directly. Removing or banning one only stops Partyline from showing it ' +
    'and passing it on to other networks: those on its own network still see it.',
  settings,
  start: (context) => new Mazes(context),
};

class Mazes implements RunningService {
  readonly #context: MazewarContext;
  readonly #group: MulticastGroup;
  readonly #games: Game[] = [];
  readonly #arena: Arena;

  constructor(context: MazewarContext) {
    this.#context = context;
    this.#group = new MulticastGroup(GROUP, context.settings.adapters);
    this.#arena = new Arena(context, this.#games);
    context.listen.gateway({ kind: 'stream', handler: this.#arena });
    for (const name of Object.keys(CONDUCTS) as DialectName[]) {
      context.listen.custom(name, (site) => this.#open(name, site));
    }
  }

  roomCount(): number {
    return this.#played().length + Number(this.#arena.room === BROWSER_ROOM);
  }

  rooms(): RoomView[] {
    const { room, residents } = this.#arena;
    const now = this.#context.clock.now();
    const views = this.#played().map((game) => viewOf(game, game.id === room ? residents : [], now));
    return room === BROWSER_ROOM ? [...views, browserViewOf(residents)] : views;
  }

  spectate(): MazeView | undefined {
    return this.#arena.spectate();
  }

  closeRoom(room: string): boolean {
    return this.#shun(room, () => true);
  }

  removeMember(room: string, userId: number): boolean {
    return this.#shun(room, (id) => id === userId);
  }

  #played(): Game[] {
    return this.#games.filter((game) => game.isPlayed);
  }

  #shun(room: string, isNamed: (userId: number) => boolean): boolean {
    const hadGuests = room === this.#arena.room && this.#arena.sendAway(isNamed);
    const rats = this.#games.find(({ id }) => id === room)?.rats;
    const named = [...(rats ?? [])].filter(({ user }) => isNamed(user.id));
    for (const rat of named) rats?.shun(rat, 'removed from the maze by the operator');
    return hadGuests || named.length > 0;
  }

  async #open(name: DialectName, site: Site): Promise<Listener> {
    const neighbour = this.#games.find(({ channel }) => channel.port === site.port);
    if (neighbour && !(MARKED.includes(name) && MARKED.includes(neighbour.id))) {
      throw new Failure(
        `The ${neighbour.dialect.title} dialect has it: give services.mazewar.ports.${name} another.`,
      );
    }
    const game = new Game(name, CONDUCTS[name], await this.#group.open(site), this.#context);
    this.#games.push(game);
    game.channel.onDatagram((datagram, source) => this.#hear(game, datagram, source));
    return game.channel;
  }

  #hear(game: Game, datagram: Buffer, source: Source): void {
    const isOpening = !game.isPlayed;
    if (isOpening && this.roomCount() >= this.#context.general().limits.maxGroups) return;
    game.hear(datagram, source);
    if (isOpening) this.#warnOfRivals(game);
  }

  #warnOfRivals(game: Game): void {
    if (this.#played().filter(({ channel }) => channel === game.channel).length < 2) return;
    this.#context.activity.record(
      'problem',
      `Two Mazewar dialects are being played on port ${game.channel.port}, and their clients may crash each other. Play one at a time.`,
    );
  }
}
