import { invitationOf, openPorts } from '#shared/contract/invitation.ts';
import type { Settings } from '#shared/contract/settings.ts';
import type { Overview, ServiceDescription } from '#shared/contract/snapshot.ts';

/** What a player types: with the ports that are open, or else those that will be. */
export function joinHintOf(
  { id, joinHint }: ServiceDescription,
  overview: Overview,
  settings: Settings,
): string {
  const { address } = invitationOf(overview, settings);
  const values: Record<string, string | number> = {
    ...settings.services[id]?.ports,
    ...openPorts(overview, id),
    address,
  };
  const hint = address.includes(':') ? joinHint.replaceAll('{address}:', '[{address}]:') : joinHint;
  return hint.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}
