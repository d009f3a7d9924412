import { clipboard, type BrowserWindow, type MenuItemConstructorOptions } from 'electron';
import { shortInvitation, writtenInvitation } from '#shared/contract/invitation.ts';
import type { HostingState } from '#shared/contract/snapshot.ts';
import { GAMES } from '#host/about.ts';
import type { Host } from '#host/host.ts';
import { mayEndParty } from './confirm.ts';
import { reveal } from './window.ts';

/** What the tray's menu and the window's both offer. */
export function partyItems(
  window: BrowserWindow,
  host: Host,
  state: HostingState,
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
    { label: 'Copy address', enabled: state === 'running', click: copy('address') },
    { label: 'Copy invitation', enabled: state === 'running', click: copy('invitation') },
  ];
}

export function startHosting(window: BrowserWindow, host: Host): void {
  // The dashboard says what went wrong, and offers the cure.
  host.run({ type: 'start' }).catch(() => reveal(window));
}
