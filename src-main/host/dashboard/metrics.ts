import type { ServiceStatus } from '#shared/contract/snapshot.ts';
import type { Host } from '../host.ts';

/** The figures in Prometheus's text format. They name no player and no address. */
export function metricsOf({ overview, report }: Host): string {
  const byService = (figure: (service: ServiceStatus) => number): [string, number][] =>
    overview.services.map((service) => [`{service="${service.id}"}`, figure(service)]);
  return [
    metric('up', 'Whether Partyline is hosting.', Number(overview.state === 'running')),
    metric('uptime_seconds', 'Time spent hosting since the last start.', overview.uptimeMs / 1000),
    metric(
      'users',
      'Connected players.',
      byService(({ users }) => users),
    ),
    metric(
      'groups',
      'Open groups and rooms.',
      byService(({ rooms }) => rooms),
    ),
    metric('connections', 'Open TCP and WebSocket connections.', report?.connections ?? 0),
    metric('held_bytes', 'Memory in queues and half-received messages.', report?.heldBytes ?? 0),
    metric('received_bytes_total', 'Bytes received from players.', overview.bytesIn),
    metric('sent_bytes_total', 'Bytes sent to players.', overview.bytesOut),
    metric('resident_memory_bytes', 'Memory of the whole process.', process.memoryUsage.rss()),
  ].join('');
}

function metric(suffix: string, help: string, values: number | [labels: string, value: number][]): string {
  const name = `partyline_${suffix}`;
  const samples = typeof values === 'number' ? [['', values] as const] : values;
  const lines = samples.map(([labels, value]) => `${name}${labels} ${value}\n`);
  return `# HELP ${name} ${help}\n# TYPE ${name} ${name.endsWith('_total') ? 'counter' : 'gauge'}\n${lines.join('')}`;
}
