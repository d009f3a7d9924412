import { browsersRefuse } from '#shared/browser-ports.ts';
import type { Transport } from '#shared/contract/fields.ts';
import { valueAt } from '#shared/contract/keys.ts';
import type { Settings } from '#shared/contract/settings.ts';
import { Failure } from '#shared/failure.ts';
import { ensureUnshared, probe } from '#engine/net/port-probe.ts';
import { FIELDS } from './settings/catalogue.ts';

const LOWEST = 1024;
const HIGHEST = 65535;
/** Windows reserves ports in blocks of a hundred, often several in a row. */
const TRIES = 1000;

/** The next port that can be opened, that browsers will use, and that no setting names already. */
export async function findFreePort(near: number, transport: Transport, settings: Settings): Promise<number> {
  const named = new Set(
    FIELDS.filter(({ kind }) => kind === 'port').map(({ key }) => valueAt(settings, key)),
  );
  const first = near >= LOWEST && near < HIGHEST - TRIES ? near + 1 : 9700;
  for (let port = first; port < first + TRIES; port++) {
    if (named.has(port) || browsersRefuse(port)) continue;
    if (await canOpen(port, transport, settings.network.bind)) return port;
  }
  throw new Failure(`No free port was found near ${near}: check the address to listen on.`);
}

async function canOpen(port: number, transport: Transport, bind: string): Promise<boolean> {
  try {
    await ensureUnshared(port, transport, bind);
    await probe(port, transport, bind);
    return true;
  } catch {
    return false;
  }
}
