// Which records a question calls for (RFC 6762).
import type mdns from 'multicast-dns';
import { LIFE_SECONDS, TYPE_RECORD, type DnsRecord } from './records.ts';

export type Question = mdns.QueryPacket['questions'][number];

export function isSameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

/** With an NSEC for each name that is ours alone. It lists all that the name has, so nobody waits for more (§6.1). */
export function zoneOf(records: readonly DnsRecord[]): DnsRecord[] {
  const unique = records.filter((record) => record.type !== 'PTR');
  const denials = [...new Set(unique.map(({ name }) => name))].map((name): DnsRecord => {
    const rrtypes = unique.filter((record) => record.name === name).map(({ type }) => type);
    return { type: 'NSEC', name, ttl: LIFE_SECONDS, flush: true, data: { nextDomain: name, rrtypes } };
  });
  return [...records, TYPE_RECORD, ...denials];
}

export function answersTo({ name, type }: Question, zone: readonly DnsRecord[]): DnsRecord[] {
  const named = zone.filter((record) => isSameName(record.name, name));
  const isAny = (type as string) === 'ANY';
  const held = named.filter((record) => (isAny ? record.type !== 'NSEC' : record.type === type));
  return held.length > 0 ? held : named.filter((record) => record.type === 'NSEC');
}

/** What the asker would ask for next. A pointer is shared among all relays, and is sent only when asked for. */
export function additionsTo(answers: readonly DnsRecord[], zone: readonly DnsRecord[]): DnsRecord[] {
  return zone.filter((record) => record.type !== 'PTR' && !answers.includes(record));
}

/** Whether the asker has said that it holds this record, with at least half its life to go (§7.1). */
export function isKnown(record: DnsRecord, known: readonly DnsRecord[]): boolean {
  return known.some(
    (other) =>
      other.type === record.type &&
      isSameName(other.name, record.name) &&
      lifeOf(other) * 2 >= lifeOf(record) &&
      contentOf(other) === contentOf(record),
  );
}

function lifeOf(record: DnsRecord): number {
  return ('ttl' in record ? record.ttl : undefined) ?? 0;
}

function contentOf(record: DnsRecord): string | undefined {
  if (record.type === 'PTR' || record.type === 'A') return record.data.toLowerCase();
  if (record.type === 'SRV') return `${record.data.target.toLowerCase()}:${record.data.port}`;
  if (record.type === 'TXT') return [record.data].flat().join('\0');
  return record.type === 'NSEC' ? record.data.rrtypes.toSorted().join() : undefined;
}
