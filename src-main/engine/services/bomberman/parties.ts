import type { Listener } from '#engine/net/listener.ts';
import type { User } from '#engine/roster/user.ts';
import type { ServiceContext } from '#engine/service.ts';
import { PacketSession } from './packet-session.ts';
import type { Listing } from '#shared/games/bomberman/packets.ts';
import { PartyPorts } from './party-ports.ts';
import { Party } from './party.ts';
import type { BombermanSettings } from './settings.ts';

/** Each of these holds a port, and a line in the list that the lobby sends. */
const MOST_WAITING = 64;
const MOST_WAITING_FOR_ONE_ADDRESS = 16;

/** The way into a party that is not yet full. */
interface Door {
  readonly creatorAddress: string;
  /** Missing while the port opens. */
  listener?: Listener | undefined;
}

/** Every party, waiting or playing. */
export class Parties {
  readonly byId = new Map<string, Party>();
  readonly #doors = new Map<Party, Door>();
  readonly #context: ServiceContext<BombermanSettings>;
  readonly #ports: PartyPorts;
  #nextId = 0;

  constructor(context: ServiceContext<BombermanSettings>) {
    this.#context = context;
    this.#ports = new PartyPorts(context);
  }

  /** The waiting party that is nearest to full. */
  get fullest(): Party | undefined {
    return [...this.#doors.keys()].sort((a, b) => b.seats.length - a.seats.length)[0];
  }

  listings(): Listing[] {
    return [...this.#doors].flatMap(([{ id, headcount }, { listener }]) =>
      listener ? { id, port: listener.port, ...headcount } : [],
    );
  }

  /** The protocol has no reply for this, and no refusal: the party shows in the lobby's list, or does not. */
  create(creator: User): Party | undefined {
    const refusal = this.#refusalFor(creator.address);
    if (refusal) {
      this.#context.activity.record('refused', `A Bomberman party was refused: ${refusal}.`, creator.subject);
      return undefined;
    }
    const door: Door = { creatorAddress: creator.address };
    const party: Party = new Party(this.#nextId++, this.#context, {
      onShut: () => {
        door.listener?.close();
        this.#doors.delete(party);
      },
      onClosed: () => this.byId.delete(String(party.id)),
    });
    this.byId.set(String(party.id), party);
    this.#doors.set(party, door);
    void this.#open(door, party, creator);
    return party;
  }

  #refusalFor(address: string): string | undefined {
    if (this.byId.size >= this.#context.general().limits.maxGroups) return 'too many are open';
    if (this.#doors.size >= MOST_WAITING) return 'too many are waiting for players';
    const own = [...this.#doors.values()].filter((door) => door.creatorAddress === address);
    return own.length >= MOST_WAITING_FOR_ONE_ADDRESS ? `${address} has too many waiting` : undefined;
  }

  async #open(door: Door, party: Party, creator: User): Promise<void> {
    const { activity } = this.#context;
    door.listener = await this.#ports.open({ accept: (connection) => new PacketSession(connection, party) });
    if (!this.#doors.has(party)) {
      door.listener?.close();
    } else if (door.listener) {
      activity.record('game', `${creator.label} opened Bomberman party ${party.id}.`, creator.subject);
    } else {
      party.close('it had no port');
      activity.record(
        'problem',
        'No port was free for a new Bomberman party. Close a waiting party, or allow other ports with ' +
          'the settings services.bomberman.firstPartyPort and partyPortCount.',
      );
    }
  }
}
