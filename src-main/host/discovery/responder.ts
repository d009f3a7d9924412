import type { RemoteInfo } from 'node:dgram';
import type mdns from 'multicast-dns';
import type { Adapter } from '#engine/net/udp/adapters.ts';
import { Link, MDNS_PORT } from './link.ts';
import { TYPE_RECORD, type DnsRecord } from './records.ts';

// These are RFC 6762's.
const SHORTEST_GAP_MS = 1000;
const JITTER_MS = { least: 20, range: 100 };
const DIRECT_LIFE_SECONDS = 10;

const DIRECT_GAP_MS = 50;

type Question = mdns.QueryPacket['questions'][number];

function answers(record: DnsRecord, { name, type }: Question): boolean {
  return record.name.toLowerCase() === name.toLowerCase() && [record.type, 'ANY'].includes(type);
}

/** Announces some records on one adapter, and repeats them to those who ask. */
export class Responder {
  readonly #link: Link;
  readonly #records: readonly DnsRecord[];
  #timer: NodeJS.Timeout | undefined;
  #saidAt = -Infinity;
  #repliedAt = -Infinity;
  #isClosed = false;

  constructor(adapter: Adapter, records: readonly DnsRecord[], trouble: (reason: string) => void) {
    this.#records = records;
    this.#link = new Link(adapter, { trouble, query: (query, from) => this.#hear(query, from) });
    // Twice, in case one is lost.
    this.#say();
    this.#saySoon();
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    await this.#link.respond({ answers: this.#records.map((record) => ({ ...record, ttl: 0 })) });
    await this.#link.close();
  }

  get #everything(): DnsRecord[] {
    return [...this.#records, TYPE_RECORD];
  }

  #hear({ id, questions }: mdns.QueryPacket, from: RemoteInfo): void {
    const question = questions.find((asked) => this.#everything.some((record) => answers(record, asked)));
    if (!question || this.#isClosed) return;
    if (from.port === MDNS_PORT) this.#saySoon();
    else this.#reply(id, question, from);
  }

  /** However many ask, the network hears one answer a second. */
  #saySoon(): void {
    const jitter = JITTER_MS.least + Math.random() * JITTER_MS.range;
    const delay = Math.max(this.#saidAt + SHORTEST_GAP_MS - performance.now(), jitter);
    this.#timer ??= setTimeout(() => this.#say(), delay);
  }

  #say(): void {
    this.#timer = undefined;
    this.#saidAt = performance.now();
    void this.#link.respond({ answers: this.#everything });
  }

  /** A plain DNS tool asks from a port of its own, and does not hear the group. */
  #reply(id: number, question: Question, to: RemoteInfo): void {
    if (performance.now() - this.#repliedAt < DIRECT_GAP_MS) return;
    this.#repliedAt = performance.now();
    const records = this.#everything.map((record) => ({ ...record, flush: false, ttl: DIRECT_LIFE_SECONDS }));
    const response = {
      id,
      questions: [{ name: question.name, type: question.type }],
      answers: records.filter((record) => answers(record, question)),
      additionals: records.filter((record) => !answers(record, question)),
    };
    void this.#link.respond(response, to);
  }
}
