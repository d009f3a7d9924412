import type * as z from 'zod';
import { port, section, toggle, type Setting } from '#shared/contract/fields.ts';
import { DEFAULT_PORT } from '#shared/urp/protocol.ts';

function tcpPort(initial: number, label: string, help: string): Setting<number> {
  return port(initial, { label, help, transport: 'tcp' });
}

export const settings = section({
  enabled: toggle(true, { label: 'Relay', help: 'Lets URP games and apps form groups and talk.' }),
  ports: section({
    tcp: tcpPort(DEFAULT_PORT.tcp, 'Main port', 'URP 1.0 over TCP.'),
    webSocket: tcpPort(DEFAULT_PORT.webSocket, 'Browser port', 'URP 1.0 over WebSocket.'),
    secureWebSocket: tcpPort(
      DEFAULT_PORT.secureWebSocket,
      'Secure browser port',
      'Opens once a certificate is set.',
    ),
    referenceTcp: tcpPort(9686, 'Reference port', 'The reference dialect over TCP. Its clients expect 9686.'),
    referenceWebSocket: tcpPort(9687, 'Reference browser port', 'The reference dialect over WebSocket.'),
    referenceSecureWebSocket: tcpPort(
      9688,
      'Reference secure browser port',
      'Opens once a certificate is set.',
    ),
    classicTcp: tcpPort(9698, 'Classic port', 'The classic dialect over TCP. Its clients expect 9698.'),
  }),
});

export type UrpSettings = z.output<typeof settings>;
