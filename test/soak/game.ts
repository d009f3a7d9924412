import { median, percentile } from '../support/figures.ts';
import type { Party } from './party.ts';
import type { Peer } from '#test/support/peer.ts';
import type { Stage } from '#test/support/stage.ts';

const BEAT_MS = 1000 / 30;
const UPDATE_BYTES = 64;
const AT = { time: 0, serial: 8, seat: 12 };
/** Loose enough for a busy machine, and far below any of the relay's timeouts. */
const MOST_DELAY_MS = { median: 50, worst: 2000 };

/** A healthy group of four, each sending 30 updates a second, to show that trouble elsewhere leaves it alone. */
export class Game {
  isPaused = false;
  readonly #stage: Stage;
  readonly #party: Party;
  readonly #players: readonly Peer[];
  readonly #delaysMs: number[] = [];
  readonly #stop: () => void;
  #beats = 0;
  #disordered = 0;

  private constructor(stage: Stage, party: Party, players: readonly Peer[]) {
    this.#stage = stage;
    this.#party = party;
    this.#players = players;
    for (const player of players) player.onText = this.#listener();
    this.#stop = stage.every(BEAT_MS, () => this.#beat());
  }

  static async start(stage: Stage, party: Party): Promise<Game> {
    return new Game(stage, party, await party.group('tcp', 'webSocket', 'referenceTcp', 'classicTcp'));
  }

  get #missing(): number {
    return this.#beats * this.#players.length * (this.#players.length - 1) - this.#delaysMs.length;
  }

  /** Stops sending until `isPaused` is cleared, and waits for what is on its way. */
  async pause(): Promise<void> {
    this.isPaused = true;
    await this.#stage.until(() => this.#missing === 0, 5);
  }

  async checkPlayedOn(): Promise<void> {
    await this.pause();
    this.#stop();
    const stage = this.#stage;
    this.#party.checkNoneDropped('healthy players', this.#players);
    stage.exactly('their updates lost or out of order', Math.abs(this.#missing) + this.#disordered, 0);
    stage.atMost('their median delay', median(this.#delaysMs), MOST_DELAY_MS.median, 'ms');
    stage.atMost('their worst delay', percentile(this.#delaysMs, 1), MOST_DELAY_MS.worst, 'ms');
  }

  #beat(): void {
    if (this.isPaused) return;
    for (const [seat, player] of this.#players.entries()) {
      const update = Buffer.alloc(UPDATE_BYTES);
      update.writeDoubleLE(performance.now(), AT.time);
      update.writeUInt32LE(this.#beats, AT.serial);
      update.writeUInt8(seat, AT.seat);
      player.link.write(player.broadcastOf(update));
    }
    this.#beats++;
  }

  #listener(): (update: Buffer) => void {
    const nextSerials: number[] = [];
    return (update) => {
      const [seat, serial] = [update.readUInt8(AT.seat), update.readUInt32LE(AT.serial)];
      if (serial !== (nextSerials[seat] ?? 0)) this.#disordered++;
      nextSerials[seat] = serial + 1;
      this.#delaysMs.push(performance.now() - update.readDoubleLE(AT.time));
    };
  }
}
