import { onTestFinished } from 'vitest';
import { joinTable } from '#client/table.ts';

/** A member of a table who has no page, and so does exactly what the test says. */
export async function scripted(party, name: string, options: object) {
  const table = await joinTable({ address: `ws://127.0.0.1:${party.port('webSocket')}`, name, ...options });
  onTestFinished(() => table.close());
  return table;
}

/** The colour of a canvas as `#rrggbb`, at fractions of its width and height. */
export const colorAt = (page, x: number, y: number) =>
  page.locator('canvas').evaluate(
    (canvas, [x, y]) => {
      const { data } = canvas.getContext('2d').getImageData(x * canvas.width, y * canvas.height, 1, 1);
      return `#${[...data.slice(0, 3)].map((part) => part.toString(16).padStart(2, '0')).join('')}`;
    },
    [x, y],
  );
