import { MIB } from '../support/figures.ts';
import { Served, type ServeOptions } from '../support/served.ts';
import { usageOf } from '../support/usage.ts';
import { Peer, type Door } from '#test/support/peer.ts';
import type { Stage } from '#test/support/stage.ts';

/** All the users of a soak come from one address. Every other limit stays as it is. */
export const ONE_ADDRESS = { 'limits.maxUsersPerAddress': 0 };

/** A real `partyline serve` and its users, for the length of a scenario. */
export class Party {
  readonly served: Served;
  readonly #stage: Stage;
  #peakBytes = 0;

  private constructor(stage: Stage, served: Served) {
    this.#stage = stage;
    this.served = served;
    stage.afterwards(() => served.child.kill());
    // macOS keeps no record of the peak.
    if (process.platform === 'darwin') stage.every(250, () => stage.meanwhile(this.#notePeak()));
  }

  static async start(stage: Stage, options?: ServeOptions): Promise<Party> {
    return new Party(stage, await Served.start(options));
  }

  async connect(door?: Door): Promise<Peer> {
    const peer = await Peer.connect(this.served, door);
    this.#stage.afterwards(() => peer.link.socket.destroy());
    return peer;
  }

  /** A host, and then a member through each further door. */
  async group<const Doors extends readonly [Door, ...Door[]]>(
    ...doors: Doors
  ): Promise<{ [Key in keyof Doors]: Peer }> {
    const host = await (await this.connect(doors[0])).make();
    const members = [host];
    for (const door of doors.slice(1)) members.push(await (await this.connect(door)).join(host.gid));
    return members as { [Key in keyof Doors]: Peer };
  }

  /** The log's line on this user's leaving. A user that is not reading cannot tell for itself. */
  departureOf({ uid }: Pick<Peer, 'uid'>): string | undefined {
    return this.served.log.find(({ kind, userId }) => kind === 'left' && userId === uid)?.text;
  }

  problem(pattern: RegExp): string | undefined {
    return this.served.log.find(({ kind, text }) => kind === 'problem' && pattern.test(text))?.text;
  }

  async metric(name: string): Promise<number> {
    return (await this.served.metrics()).get(name) ?? NaN;
  }

  checkNoneDropped(who: string, peers: readonly Peer[]): void {
    const dropped = peers.filter((peer) => peer.isClosed || this.departureOf(peer));
    this.#stage.exactly(`${who} dropped`, dropped.length, 0);
    for (const peer of dropped)
      this.#stage.note(this.departureOf(peer) ?? `Player ${peer.uid} left unlogged.`);
  }

  async checkPeakMemory(mostMib: number): Promise<void> {
    await this.#notePeak();
    this.#stage.atMost('peak memory', this.#peakBytes / MIB, mostMib, 'MiB');
  }

  async #notePeak(): Promise<void> {
    if (!this.served.child.isRunning) return void (this.#peakBytes = NaN);
    const { peakMemoryBytes } = await usageOf(this.served.child.pid);
    this.#peakBytes = Math.max(this.#peakBytes, peakMemoryBytes);
  }
}
