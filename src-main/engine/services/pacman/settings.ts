import type * as z from 'zod';
import { port, section, toggle, type Setting, type Transport } from '#shared/contract/fields.ts';

function designPort(initial: number, transport: Transport, label: string): Setting<number> {
  const help = 'For clients written to that design. They are paired in the order that they arrive.';
  return port(initial, { label, help, transport });
}

export const settings = section({
  enabled: toggle(false, { label: 'Pacman', help: 'Pairs Pacman players and shows their scores.' }),
  ports: section({
    relay: port(9872, {
      label: 'Main port',
      help: 'Pairs players who give the same password. The real game can use no port but 9872.',
      transport: 'tcp',
    }),
    textTcp: designPort(5432, 'tcp', 'Text format port'),
    mixedTcp: designPort(1234, 'tcp', 'TCP and UDP format port, for events'),
    mixedUdp: designPort(1234, 'udp', 'TCP and UDP format port, for positions'),
    udp: designPort(5432, 'udp', 'UDP format port'),
    packedTcp: designPort(1024, 'tcp', 'Bit-packed format port'),
  }),
});

export type PacmanSettings = z.output<typeof settings>;
