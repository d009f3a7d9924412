import type { RemoteInfo } from 'node:dgram';
import type mdns from 'multicast-dns';
import type { Adapter } from '#engine/net/udp/adapters.ts';
import { additionsTo, answersTo, isKnown, zoneOf } from './answers.ts';
import { Link, MDNS_PORT } from './link.ts';
import { TYPE_RECORD, type DnsRecord } from './records.ts';

// These are RFC 6762's.
const SHORTEST_GAP_MS = 1000;
const JITTER_MS = { least: 20, range: 100 };
const MORE_KNOWN_ANSWERS_MS = 400;
const DIRECT_LIFE_SECONDS = 10;
const TRUNCATED = 1 << 9;

const DIRECT_GAP_MS = 50;
const EVERYONE = '*';

/** Announces some records on one adapter, and repeats them to those who ask. */
export class Responder {
  readonly #link: Link;
  readonly #zone: readonly DnsRecord[];
  /** What is to be said next, and the address that waits for it. */
  readonly #due = new Map<DnsRecord, string>();
  #timer: NodeJS.Timeout | undefined;
  #saidAt = -Infinity;
  #repliedAt = -Infinity;
  #isClosed = false;

  constructor(adapter: Adapter, records: readonly DnsRecord[], trouble: (reason: string) => void) {
    this.#zone = zoneOf(records);
    this.#link = new Link(adapter, { trouble, query: (query, from) => this.#hear(query, from) });
    // Twice, in case one is lost.
    const announcement = this.#zone.filter(({ type }) => type !== 'NSEC');
    void this.#say(announcement);
    this.#saySoon(announcement, EVERYONE);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    // Other relays may still stand behind the record of the service's type.
    const own = this.#zone.filter((record) => record !== TYPE_RECORD && record.type !== 'NSEC');
    await this.#link.respond({ answers: own.map((record) => ({ ...record, ttl: 0 })) });
    await this.#link.close();
  }

  #hear(query: mdns.QueryPacket, from: RemoteInfo): void {
    if (this.#isClosed) return;
    if (from.port !== MDNS_PORT) {
      this.#reply(query, from);
      return;
    }
    // Known answers that did not fit follow in a packet of their own (§7.2).
    for (const [record, asker] of this.#due)
      if (asker === from.address && isKnown(record, query.answers)) this.#due.delete(record);
    const asked = new Set(query.questions.flatMap((question) => answersTo(question, this.#zone)));
    const wanted = [...asked].filter((record) => !isKnown(record, query.answers));
    this.#saySoon(wanted, from.address, query.flags & TRUNCATED ? MORE_KNOWN_ANSWERS_MS : JITTER_MS.least);
  }

  /** However many ask, the network hears one answer a second. */
  #saySoon(records: readonly DnsRecord[], asker: string, leastMs = JITTER_MS.least): void {
    if (records.length === 0 || this.#isClosed) return;
    for (const record of records)
      this.#due.set(record, (this.#due.get(record) ?? asker) === asker ? asker : EVERYONE);
    const jitter = leastMs + Math.random() * JITTER_MS.range;
    this.#timer ??= setTimeout(
      () => {
        const due = [...this.#due.keys()];
        this.#due.clear();
        this.#timer = undefined;
        if (due.length > 0) void this.#say(due);
      },
      Math.max(this.#saidAt + SHORTEST_GAP_MS - performance.now(), jitter),
    );
  }

  /** What cannot be sent is tried again, and with it the port, so a trouble that passes leaves no mark. */
  async #say(answers: DnsRecord[]): Promise<void> {
    this.#saidAt = performance.now();
    const isSent = await this.#link.respond({ answers, additionals: additionsTo(answers, this.#zone) });
    if (!isSent) this.#saySoon(answers, EVERYONE);
  }

  /** A plain DNS tool asks from a port of its own, and does not hear the group. */
  #reply({ id, questions }: mdns.QueryPacket, to: RemoteInfo): void {
    const zone = this.#zone.map((record) => ({ ...record, flush: false, ttl: DIRECT_LIFE_SECONDS }));
    const question = questions.find((asked) => answersTo(asked, zone).length > 0);
    if (!question || performance.now() - this.#repliedAt < DIRECT_GAP_MS) return;
    this.#repliedAt = performance.now();
    const answers = answersTo(question, zone);
    const repeated = [{ name: question.name, type: question.type }];
    void this.#link.respond(
      { id, questions: repeated, answers, additionals: additionsTo(answers, zone) },
      to,
    );
  }
}
