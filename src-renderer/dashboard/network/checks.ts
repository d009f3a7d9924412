import { invitationOf, type Invitation } from '#shared/contract/invitation.ts';
import type { Settings } from '#shared/contract/settings.ts';
import type { Overview, SharedAddress } from '#shared/contract/snapshot.ts';
import { describeAdapter } from './adapters.ts';

export interface Check {
  readonly isPassed: boolean;
  readonly title: string;
  readonly advice?: string;
  /** Whether the remedy is on the Settings page. */
  readonly needsSettings?: boolean;
}

/** What can be told from this computer about why friends cannot connect. */
export function checksOf(overview: Overview, settings: Settings): Check[] {
  const isHosting = overview.state === 'running';
  return [
    isHosting
      ? { isPassed: true, title: 'Partyline is hosting' }
      : { isPassed: false, title: 'Partyline is not hosting', advice: 'Close this and press Start hosting.' },
    ...(isHosting ? [checkPorts(overview)] : []),
    settings.network.shareAddress
      ? checkNamedAddress(invitationOf(overview, settings))
      : checkAddress(overview.addresses[0], settings.network.bind),
    checkAccess(settings.access),
    checkArrivals(overview),
  ];
}

function checkPorts({ services }: Overview): Check {
  const ports = services.flatMap((service) => service.ports);
  const failed = ports.filter(({ state }) => state === 'failed').map(({ number }) => number);
  if (failed.length > 0) {
    const advice = 'Close this: Home says why, and offers a way out.';
    return { isPassed: false, title: `Port ${failed.join(' and ')} could not open`, advice };
  }
  const advice = ports.find(({ problem }) => problem)?.problem?.text;
  if (advice) return { isPassed: false, title: 'A port is open, but does not work', advice };
  return ports.some(({ state }) => state === 'open')
    ? { isPassed: true, title: 'Its ports are open on this computer' }
    : {
        isPassed: false,
        title: 'No port is open',
        advice: 'Turn on the relay or a game, on the Games page.',
      };
}

function checkNamedAddress({ address, isLocalOnly }: Invitation): Check {
  const advice = isLocalOnly
    ? 'That works on this computer only. Empty “Address to share”, under Details in Settings.'
    : 'Partyline cannot tell whether that leads here. If it no longer does, empty “Address to share”.';
  return { isPassed: !isLocalOnly, title: `You chose to share ${address}`, advice, needsSettings: true };
}

function checkAddress(shared: SharedAddress | undefined, bind: string): Check {
  if (!shared || shared.kind === 'loopback') {
    const title = 'Only this computer can use the address';
    return bind === shared?.address
      ? {
          isPassed: false,
          title,
          advice: 'Empty “Listen on”, under Details in Settings.',
          needsSettings: true,
        }
      : { isPassed: false, title, advice: 'Join a Wi-Fi network, or plug in a network cable.' };
  }
  const title = `You are sharing ${shared.address}, on ${describeAdapter(shared)}`;
  if (shared.kind === 'vpn' || shared.kind === 'virtual') {
    const advice = 'Friends in the room are unlikely to reach that. Choose your Wi-Fi or Ethernet adapter.';
    return { isPassed: false, title, advice, needsSettings: true };
  }
  if (shared.address.startsWith('169.254.')) {
    const advice =
      'No router gave out this address. Unless you are cabled together directly, rejoin the network.';
    return { isPassed: false, title, advice };
  }
  return { isPassed: true, title, advice: 'Friends must be on that same network.' };
}

function checkAccess({ closed, allowList, bans }: Settings['access']): Check {
  const failure = { isPassed: false, needsSettings: true };
  if (closed) return { ...failure, title: '“Let no new players in” is on' };
  if (allowList.length > 0) return { ...failure, title: 'Only devices on the allow-list can join' };
  const title = 'New players are let in';
  return bans.length > 0
    ? { isPassed: true, title, advice: 'Banned devices are not.', needsSettings: true }
    : { isPassed: true, title };
}

function checkArrivals({ reachedFromOutside }: Overview): Check {
  return reachedFromOutside
    ? {
        isPassed: true,
        title: 'Another device has reached this computer',
        advice: 'So a friend who cannot is probably on another network, or has mistyped the address.',
      }
    : {
        isPassed: false,
        title: 'No other device has reached this computer yet',
        advice: 'Connecting from this computer proves nothing. If friends have tried, suspect the firewall.',
      };
}
