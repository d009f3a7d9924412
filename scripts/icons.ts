// Makes every icon format in assets/ from assets/icon.svg.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { findBrowser } from './find-browser.ts';

/** Each look is a style sheet for the one drawing. */
const LOOKS = {
  plain: '',
  // Apple's grid leaves a tenth free on each side, for the shadow.
  mac: 'svg { scale: 0.805; filter: drop-shadow(0 1vw 1.2vw #0005) }',
  off: '#tile { fill: #77757f } #mark :is(circle, path + path) { color: #a7a5af; fill: #a7a5af }',
  onTemplate: 'svg { scale: 1.4 } #tile { display: none } #mark { color: #000 }',
  offTemplate: 'svg { scale: 1.4; opacity: 0.4 } #tile { display: none } #mark { color: #000 }',
};
type Look = keyof typeof LOOKS;

const ICNS_SIZES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic13: 256, ic09: 512, ic14: 512, ic10: 1024 };

const inAssets = (name: string): string => fileURLToPath(new URL(`../assets/${name}`, import.meta.url));
const drawing = readFileSync(inAssets('icon.svg'), 'utf8');
const browser = await chromium.launch({ executablePath: findBrowser() });
const page = await browser.newPage();

async function png(look: Look, size: number): Promise<Buffer> {
  await page.setViewportSize({ width: size, height: size });
  await page.setContent(
    `<style>body { margin: 0; overflow: hidden } svg { display: block } ${LOOKS[look]}</style>${drawing}`,
  );
  return page.screenshot({ omitBackground: true });
}

/** A header, a directory with an entry for each image, then the images. */
async function ico(look: Look, sizes: number[]): Promise<Buffer> {
  const directory = Buffer.alloc(6 + 16 * sizes.length);
  directory.writeUInt16LE(1, 2);
  directory.writeUInt16LE(sizes.length, 4);
  let file = directory;
  for (const [index, size] of sizes.entries()) {
    const image = await png(look, size);
    const entry = file.subarray(6 + 16 * index);
    entry.set([size % 256, size % 256, 0, 0, 1, 0, 32, 0]);
    entry.writeUInt32LE(image.length, 8);
    entry.writeUInt32LE(file.length, 12);
    file = Buffer.concat([file, image]);
  }
  return file;
}

/** A chunk that holds a chunk for each image. */
async function icns(look: Look): Promise<Buffer> {
  const chunk = (type: string, body: Buffer): Buffer => {
    const bytes = Buffer.concat([Buffer.from(type), Buffer.alloc(4), body]);
    bytes.writeUInt32BE(bytes.length, 4);
    return bytes;
  };
  const images: Buffer[] = [];
  for (const [type, size] of Object.entries(ICNS_SIZES)) images.push(chunk(type, await png(look, size)));
  return chunk('icns', Buffer.concat(images));
}

function save(name: string, bytes: Buffer): void {
  mkdirSync(dirname(inAssets(name)), { recursive: true });
  writeFileSync(inAssets(name), bytes);
}

save('icon.ico', await ico('plain', [16, 20, 24, 32, 40, 48, 64, 256]));
save('icon.icns', await icns('mac'));
for (const size of [16, 32, 48, 64, 128, 256, 512])
  save(`icons/${size}x${size}.png`, await png('plain', size));
for (const state of ['on', 'off'] as const) {
  const look = state === 'on' ? 'plain' : 'off';
  save(`tray/${state}.png`, await png(look, 64));
  save(`tray/${state}.ico`, await ico(look, [16, 20, 24, 32]));
  save(`tray/${state}Template.png`, await png(`${state}Template`, 16));
  save(`tray/${state}Template@2x.png`, await png(`${state}Template`, 32));
}
await browser.close();
