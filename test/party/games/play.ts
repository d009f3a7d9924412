// A party with one game's service, and phones to play it on.
import type { Page } from '@playwright/test';
import { onTestFinished } from 'vitest';
import type { Service } from '#engine/service.ts';
import { hostPhones, lock, PHONE, see, unlock } from '../phones.ts';

export { see, SLOW } from '../phones.ts';

export const PORTRAIT = { width: 390, height: 844 };
export const LANDSCAPE = { width: 844, height: 340 };

/** With default settings, so the game's own ports are closed unless `values` has `services.ID.enabled`. */
export async function hostGame(service: Service, values: Record<string, unknown> = {}) {
  const hosted = await hostPhones(values, [service]);
  const origin = `http://127.0.0.1:${hosted.port('webSocket')}`;
  return {
    ...hosted,
    /** For this process. A phone knows the party by another name, as `url(path)` gives it. */
    origin,
    /** One of the game's own ports. */
    gamePort: (name: string) => hosted.port(name, service.id),
    /** A guest who has opened the game and, unless told otherwise, read its rules. */
    async phone(name: string, { viewport = PORTRAIT, readsRules = true, deviceScaleFactor = 1 } = {}) {
      const device = { ...PHONE, viewport, deviceScaleFactor };
      const phone = await phoneOf(await hosted.phone(name, `/play/${service.id}/`, device));
      if (readsRules) await phone.choose('Got it');
      return phone;
    },
    /** Lets the engine's clock run, at `speed` times the real one, until the returned function is called. */
    run(speed = 1) {
      const timer = setInterval(() => hosted.clock.advance(20 * speed), 20);
      const stop = () => clearInterval(timer);
      onTestFinished(stop);
      return stop;
    },
  };
}

export type Phone = Awaited<ReturnType<typeof phoneOf>>;

export async function phoneOf(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  const fingers = new Map<number, { id: number; x: number; y: number }>();
  const [STICK, BUTTON, SWIPE] = [0, 1, 2];

  async function touch(id: number, x: number, y: number) {
    const type = fingers.has(id) ? 'touchMove' : 'touchStart';
    fingers.set(id, { id, x, y });
    await devtools.send('Input.dispatchTouchEvent', { type, touchPoints: [...fingers.values()] });
  }

  async function lift(id: number) {
    const finger = fingers.get(id);
    fingers.delete(id);
    if (finger) await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [finger] });
  }

  async function placeIn(locator, across = 0.5, down = 0.5): Promise<[number, number]> {
    await see(locator).toBeVisible();
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width * across, y + height * down];
  }

  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const canvas = page.getByRole('img', { name: 'The game' }).locator('canvas');

  return {
    page,
    canvas,
    status: page.getByRole('status'),
    scores: page.getByRole('list', { name: 'Scores' }),
    /** The rules, the waiting room or the result. */
    prompt: page.getByRole('dialog'),
    /** Taps a button, such as "Start" or "Play again". */
    choose: (name: string) => button(name).tap(),
    /** Leans the stick, with x and y from -1 to 1, and keeps it there. (0, 0) lets go. */
    async stick(x: number, y: number) {
      await lift(STICK);
      if (x === 0 && y === 0) return;
      const [left, top] = await placeIn(page.getByRole('img', { name: 'Stick' }));
      await touch(STICK, left, top);
      await touch(STICK, left + 40 * x, top + 40 * y);
    },
    hold: async (name: string) => touch(BUTTON, ...(await placeIn(button(name)))),
    release: () => lift(BUTTON),
    async press(name: string) {
      await this.hold(name);
      await this.release();
    },
    async swipe(direction: 'up' | 'down' | 'left' | 'right') {
      const [x, y] = await placeIn(canvas);
      const [across, down] = { up: [0, -1], down: [0, 1], left: [-1, 0], right: [1, 0] }[direction];
      for (const far of [0, 30, 60]) await touch(SWIPE, x + across * far, y + down * far);
      await lift(SWIPE);
    },
    /** At these parts, from 0 to 1, of the picture's width and height. */
    tapAt: async (across: number, down: number) =>
      page.touchscreen.tap(...(await placeIn(canvas, across, down))),
    lock: (options?) => lock(page, options),
    unlock: () => unlock(page),
    async reload() {
      fingers.clear();
      await page.reload();
    },
    turn: (viewport = LANDSCAPE) => page.setViewportSize(viewport),
  };
}
