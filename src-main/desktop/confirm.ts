import { dialog, type BrowserWindow } from 'electron';
import { plural } from '#shared/text.ts';
import type { Host } from '#host/host.ts';
import { reveal } from './window.ts';

const WORDING = {
  stop: { message: 'Stop hosting?', button: 'Stop anyway' },
  quit: { message: 'Quit Partyline?', button: 'Quit anyway' },
};

/** Whether the party may end. It asks only if somebody would be cut off. */
export async function mayEndParty(
  window: BrowserWindow,
  host: Host,
  intent: keyof typeof WORDING,
): Promise<boolean> {
  const { users } = await host.refresh();
  if (users === 0) return true;
  // A question on a hidden window would be hidden with it.
  reveal(window);
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    title: 'Partyline',
    message: WORDING[intent].message,
    detail: `${plural(users, 'player')} will be disconnected.`,
    buttons: [WORDING[intent].button, 'Keep hosting'],
    defaultId: 1,
    cancelId: 1,
    noLink: true,
  });
  return response === 0;
}
