import { clipboard, type BrowserWindow, type MenuItemConstructorOptions } from 'electron';
import { ownBigScreen } from '#shared/contract/big-screen.ts';
import { invitationOf, shortInvitation, writtenInvitation } from '#shared/contract/invitation.ts';
import type { HostingState } from '#shared/contract/snapshot.ts';
import { GAMES } from '#host/about.ts';
import type { Host } from '#host/host.ts';
import type { BigScreen } from './big-screen.ts';
import { mayEndParty } from './confirm.ts';
import { openInBrowser } from './links.ts';
import { reveal } from './window.ts';

export interface PartyState {
  readonly state: HostingState;
  /** The party page, if it is being served. */
  readonly page: string | undefined;
  readonly hasBigScreen: boolean;
}

export function partyStateOf({ overview, settings }: Host): PartyState {
  return {
    state: overview.state,
    page: invitationOf(overview, settings).page,
    hasBigScreen: !!ownBigScreen(overview, settings),
  };
}

/** What the tray's menu and the window's both offer. */
export function partyItems(
  window: BrowserWindow,
  host: Host,
  bigScreen: BigScreen,
  { state, page, hasBigScreen }: PartyState,
): MenuItemConstructorOptions[] {
  const stop = async (): Promise<void> => {
    if (await mayEndParty(window, host, 'stop')) await host.run({ type: 'stop' }).catch(() => undefined);
  };
  const copy = (what: 'address' | 'invitation') => (): void => {
    const write = what === 'invitation' ? writtenInvitation : shortInvitation;
    void clipboard.writeText(write(GAMES, host.overview, host.settings));
  };
  return [
    state === 'stopped' || state === 'starting'
      ? { label: 'Start hosting', enabled: state === 'stopped', click: () => startHosting(window, host) }
      : { label: 'Stop hosting', enabled: state !== 'stopping', click: () => void stop() },
    { label: 'Join the party', enabled: !!page, click: () => page && openInBrowser(host, page) },
    { label: 'Show on a big screen', enabled: hasBigScreen, click: () => bigScreen.show(window) },
    { label: 'Copy address', enabled: state === 'running', click: copy('address') },
    { label: 'Copy invitation', enabled: state === 'running', click: copy('invitation') },
  ];
}

export function startHosting(window: BrowserWindow, host: Host): void {
  // The dashboard says what went wrong, and offers the cure.
  host.run({ type: 'start' }).catch(() => reveal(window));
}
