// electron-builder downloads the tools for each kind of installer, and is slow to give up. So we ask first.
import { existsSync, readdirSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { getBinariesMirrorUrl, getCacheDirectory } from 'app-builder-lib/out/util/electronGet.js';
import { buildGotProxyAgent } from 'builder-util';

const PATIENCE_MS = 5000;

/** Whether the tools whose name starts so are in electron-builder's cache, or within its reach. */
export async function canHaveTools(name: string): Promise<boolean> {
  return (
    isCached(name) || answers(new URL(getBinariesMirrorUrl('electron-userland/electron-builder-binaries')))
  );
}

function isCached(name: string): boolean {
  const cache = getCacheDirectory({ allowEnvVarOverride: true });
  if (!existsSync(cache)) return false;
  // A download that failed leaves folders too, but only one that finished leaves its archive.
  return readdirSync(cache, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name.startsWith(name))
    .flatMap((entry) => readdirSync(`${cache}/${entry.name}`, { withFileTypes: true }))
    .some((entry) => entry.isFile() && /\.(7z|gz|zip)$/.test(entry.name));
}

function answers(url: URL): Promise<boolean> {
  const proxies = buildGotProxyAgent();
  const [client, agent] = url.protocol === 'http:' ? [http, proxies?.http] : [https, proxies?.https];
  return new Promise((resolve) => {
    const options = { method: 'HEAD', agent, signal: AbortSignal.timeout(PATIENCE_MS) };
    client
      .request(url, options, (response) => {
        const { statusCode = 500 } = response.resume();
        // The folder itself need not be a page. Other refusals come from a proxy that keeps us in.
        resolve(statusCode < 400 || statusCode === 404);
      })
      .on('error', () => resolve(false))
      .end();
  });
}
