// The dashboard comes from a scheme of the app's own, so it needs neither a port nor file:// privileges.
import { readFile } from 'node:fs/promises';
import { protocol } from 'electron';
import { DASHBOARD_HEADERS, findDashboardFile } from '#host/dashboard/dashboard-files.ts';
import { APP_FOLDER } from './identity.ts';

const SCHEME = 'partyline';
export const DASHBOARD_URL = `${SCHEME}://dashboard/`;

/** Takes a URL or an origin. Compares text, because to Node every origin on a custom scheme is "null". */
export function isDashboard(url: string): boolean {
  return `${url}/`.startsWith(DASHBOARD_URL);
}

/** Must come before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

export function serveDashboard(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = isDashboard(url) && (await findDashboardFile(APP_FOLDER, new URL(url).pathname));
    if (!file) return new Response('Not found', { status: 404, headers: DASHBOARD_HEADERS });
    return new Response(await readFile(file.path), {
      headers: { ...DASHBOARD_HEADERS, 'content-type': file.contentType },
    });
  });
}
