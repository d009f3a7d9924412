import { join } from 'node:path';
import { findFile, type StaticFile } from '#engine/net/web/static-files.ts';

/** For every file of the dashboard, whoever serves it. */
export const DASHBOARD_HEADERS = {
  'content-security-policy':
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
};

export function findDashboardFile(appFolder: string, urlPath: string): Promise<StaticFile | undefined> {
  // The build puts the page in a folder, and has it name its assets by way of that folder.
  return findFile(join(appFolder, 'dashboard'), urlPath.replace(/^\/dashboard\//, '/'));
}
