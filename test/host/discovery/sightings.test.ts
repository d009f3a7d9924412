import { expect, test } from 'vitest';
import { Listing } from '#host/discovery/records.ts';
import { Sightings } from '#host/discovery/sightings.ts';

const den = { brand: 'Den', ports: { tcp: 9690, webSocket: 9691 } };
const name = 'Attic._urp._tcp.local';

test('a relay heard on two networks is listed once', () => {
  const [sightings, listing] = [new Sightings(), new Listing(den)];
  for (const address of ['10.0.0.1', '10.0.1.1', '10.0.0.1'])
    sightings.note(listing.recordsAt(address), address);
  expect(sightings.relays).toEqual([
    { ...den, address: '10.0.0.1', port: 9690, addresses: ['10.0.0.1', '10.0.1.1'] },
  ]);
});

test('a relay that says goodbye is forgotten', () => {
  const [sightings, records] = [new Sightings(), new Listing(den).recordsAt('10.0.0.1')];
  sightings.note(records, '10.0.0.1');
  sightings.note(
    records.map((record) => ({ ...record, ttl: 0 })),
    '10.0.0.1',
  );
  expect(sightings.relays).toEqual([]);
});

test('another make of relay may answer a record at a time, with no brand', () => {
  const sightings = new Sightings();
  sightings.note([{ type: 'PTR', name: '_urp._tcp.local', data: name }], '10.0.0.7');
  expect(sightings.unresolved).toEqual([name]);
  sightings.note([{ type: 'SRV', name, data: { target: 'attic.local', port: 4000 } }], '10.0.0.7');
  sightings.note([{ type: 'TXT', name, data: [Buffer.from('tcp=99999'), Buffer.from('junk')] }], '10.0.0.7');
  expect(sightings.relays).toEqual([
    { brand: 'Attic', address: '10.0.0.7', addresses: ['10.0.0.7'], port: 4000, ports: {} },
  ]);
});

test('other services are passed over, and a flood of relays is cut short', () => {
  const sightings = new Sightings();
  sightings.note(
    [{ type: 'SRV', name: 'Printer._ipp._tcp.local', data: { target: 'p.local', port: 631 } }],
    '10.0.0.9',
  );
  expect(sightings.relays).toEqual([]);
  for (let count = 0; count < 300; count++)
    sightings.note(new Listing(den).recordsAt('10.0.0.1'), '10.0.0.1');
  expect(sightings.relays).toHaveLength(256);
});

test('the name of an instance is one DNS label, however long the brand', () => {
  const [pointer] = new Listing({ ...den, brand: `v1.2 ${'🎉'.repeat(14)}` }).recordsAt('10.0.0.1');
  const [label, ...rest] = pointer.data.split('.');
  expect(label).toMatch(/^v1 2 (🎉){11} \([\da-f]{8}\)$/u);
  expect(rest).toEqual(['_urp', '_tcp', 'local']);
});

test('case means nothing in a name or a key, and a key counts the first time', () => {
  const sightings = new Sightings();
  const data = ['BRAND=Den', 'brand=Pit', 'WEBSOCKET=9691', 'webSocket=1', 'TCP', 'tcp=2'];
  const records = [
    { type: 'SRV', name, data: { target: 'attic.local', port: 4000 } },
    { type: 'TXT', name: name.toUpperCase(), data },
    { type: 'A', name: 'ATTIC.local', data: '10.0.0.8' },
  ];
  sightings.note(records, '10.0.0.7');
  expect(sightings.relays).toEqual([
    { brand: 'Den', address: '10.0.0.8', addresses: ['10.0.0.8'], port: 4000, ports: { webSocket: 9691 } },
  ]);
});
