import { app, type Session, type WebContents, type WebPreferences } from 'electron';
import { isDashboard } from './scheme.ts';

export const LOCKED_DOWN: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  spellcheck: false,
  devTools: !app.isPackaged,
};

/** File inputs and dropped files need no permission, so copying is the only one that the dashboard has. */
const isPermitted = (permission: string, asker: string): boolean =>
  permission === 'clipboard-sanitized-write' && isDashboard(asker);

export function lockDownSession(session: Session): void {
  session.setPermissionCheckHandler((_contents, permission, origin) => isPermitted(permission, origin));
  session.setPermissionRequestHandler((_contents, permission, answer, { requestingUrl }) =>
    answer(isPermitted(permission, requestingUrl)),
  );
  session.on('will-download', (event, item) => {
    const [, maker = ''] = /^blob:(.*)/.exec(item.getURL()) ?? [];
    if (!isDashboard(maker)) event.preventDefault();
  });
  // Chromium would fetch a dictionary from the internet for each language.
  session.setSpellCheckerLanguages([]);
}

/** The window never leaves its page, and opens no other. `onLink` hears of each address that it tried to open. */
export function lockDownPage(contents: WebContents, onLink?: (address: string) => void): void {
  contents.setWindowOpenHandler(({ url }) => {
    onLink?.(url);
    return { action: 'deny' };
  });
  contents.on('will-navigate', (event) => {
    const isReload = event.url === contents.getURL();
    if (isReload) return;
    event.preventDefault();
    onLink?.(event.url);
  });
  // A page could otherwise refuse to close, and so keep the app from quitting.
  contents.on('will-prevent-unload', (event) => event.preventDefault());
}
