import { session, type WebContents } from 'electron';
import { isDashboard } from './scheme.ts';

/** File inputs and dropped files need no permission, so copying is the only one that the dashboard has. */
const isPermitted = (permission: string, asker: string): boolean =>
  permission === 'clipboard-sanitized-write' && isDashboard(asker);

export function lockDownSession(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionCheckHandler((_contents, permission, origin) =>
    isPermitted(permission, origin),
  );
  defaultSession.setPermissionRequestHandler((_contents, permission, answer, { requestingUrl }) =>
    answer(isPermitted(permission, requestingUrl)),
  );
  defaultSession.on('will-download', (event, item) => {
    const [, maker = ''] = /^blob:(.*)/.exec(item.getURL()) ?? [];
    if (!isDashboard(maker)) event.preventDefault();
  });
  // Chromium would fetch a dictionary from the internet for each language.
  defaultSession.setSpellCheckerLanguages([]);
}

/** The window never leaves the dashboard, and opens no other. */
export function lockDownPage(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-navigate', (event) => event.preventDefault());
}
