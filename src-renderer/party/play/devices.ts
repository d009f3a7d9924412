// Keyboards and gamepads.
import { STEPS, type Input } from './input.svelte.ts';
import type { Direction } from './types.ts';

const KEYS: Partial<Record<string, Direction>> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
  KeyW: 'up',
  KeyS: 'down',
  KeyA: 'left',
  KeyD: 'right',
};
/** In the standard mapping. */
const CROSS = { up: 12, down: 13, left: 14, right: 15 };
const CONFIRMING = [0, 9];

function takeKey(input: Input, event: KeyboardEvent): void {
  const isDown = event.type === 'keydown';
  const owners = event.code === 'Enter' ? 'input, textarea, a, button, .prompt' : 'input, textarea, .prompt';
  const isSpokenFor = event.target instanceof Element && event.target.closest(owners);
  if (isDown && (isSpokenFor || event.ctrlKey || event.metaKey || event.altKey)) return;
  const button = input.controls.buttons?.find(({ keys }) => keys.includes(event.code));
  const direction = input.controls.stick && KEYS[event.code];
  if (!button && !direction) return;
  if (isDown) event.preventDefault();
  if (event.repeat) return;
  if (button) input.hold(event.code, button.name, isDown);
  else if (direction) input.lean(event.code, isDown ? STEPS[direction] : undefined);
}

function readGamepad(input: Input, { index, axes, buttons }: Gamepad): void {
  const source = `gamepad ${index}`;
  const push = (direction: Direction): number => Number(buttons[CROSS[direction]]?.pressed ?? 0);
  const [x = 0, y = 0] = axes;
  input.lean(source, { x: x + push('right') - push('left'), y: y + push('down') - push('up') });
  input.controls.buttons?.forEach(({ name }, at) => input.hold(source, name, buttons[at]?.pressed ?? false));
}

/** Feeds the input until the function that this returns is called. `confirm` is a gamepad's A or Start. */
export function attachDevices(input: Input, confirm?: () => void): () => void {
  const aborter = new AbortController();
  const { signal } = aborter;
  for (const type of ['keydown', 'keyup'] as const) {
    addEventListener(type, (event) => takeKey(input, event), { signal });
  }
  for (const type of ['blur', 'gamepaddisconnected']) {
    addEventListener(type, () => input.releaseAll(), { signal });
  }
  document.addEventListener('visibilitychange', () => input.releaseAll(), { signal });

  let request = 0;
  let wasConfirming = true;
  function poll(): void {
    cancelAnimationFrame(request);
    // Some browsers keep gamepads from a page that is not served over HTTPS.
    const gamepads = 'getGamepads' in navigator ? navigator.getGamepads().filter((pad) => pad !== null) : [];
    for (const gamepad of gamepads) readGamepad(input, gamepad);
    const isConfirming = gamepads.some(({ buttons }) => CONFIRMING.some((at) => buttons[at]?.pressed));
    if (isConfirming && !wasConfirming) confirm?.();
    wasConfirming = isConfirming;
    if (gamepads.length > 0 && !signal.aborted) request = requestAnimationFrame(poll);
  }
  addEventListener('gamepadconnected', poll, { signal });
  request = requestAnimationFrame(poll);
  return () => {
    aborter.abort();
    cancelAnimationFrame(request);
  };
}
