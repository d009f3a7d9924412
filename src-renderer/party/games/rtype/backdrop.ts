import { FIELD } from '#shared/games/rtype/space.ts';
import { circle, glow, scatter, stamp } from '#party/play/paint.ts';
import { approach } from '#party/play/smooth.ts';
import type { Pen } from '#party/play/types.ts';

/** One for each level, and round again. */
const SKIES = [
  { space: '#0a1038', clouds: ['#24389c', '#16607f'], planet: '#4f8fe0' },
  { space: '#1c0f26', clouds: ['#6b3320', '#4a2466'], planet: '#d98a55' },
  { space: '#07191f', clouds: ['#125c4a', '#55205c'], planet: '#58b878' },
] as const;
const STARS = 90;
const CRUISE = 150;
const WARP = 2600;
/** Clouds have no edges, so few pixels will do. */
const CLOUD_SCALE = 0.25;

/** Clouds, a planet and stars, each drifting by at its own pace. */
export class Backdrop {
  #level = 0;
  #clouds: HTMLCanvasElement | undefined;
  #planet: HTMLCanvasElement | undefined;
  #speed = CRUISE;
  #distance = 0;

  draw(pen: Pen, width: number, seconds: number, level: number, isWarping: boolean): void {
    this.#speed = approach(this.#speed, isWarping ? WARP : CRUISE, seconds, 0.35);
    this.#distance += this.#speed * seconds;
    if (level !== this.#level) this.#paint(level);
    if (this.#clouds) pen.drawImage(this.#clouds, -30, -30, width + 60, FIELD.height + 60);
    const planetX = width - ((this.#distance * 0.08 + 800) % (width + 700));
    if (this.#planet) pen.drawImage(this.#planet, planetX, 480, 700, 700);
    pen.fillStyle = '#dfe6ff';
    for (let star = 0; star < STARS; star++) {
      const nearness = 0.2 + scatter(star, 1) ** 3;
      const x = width - ((scatter(star, 2) * width + this.#distance * nearness) % (width + 200));
      const size = 2.5 + 2.5 * nearness;
      pen.globalAlpha = 0.2 + 0.45 * nearness;
      pen.fillRect(x, scatter(star, 3) * FIELD.height, size + (this.#speed * nearness) / 20, size);
    }
    pen.globalAlpha = 1;
  }

  #paint(level: number): void {
    const { space, clouds, planet } = SKIES[(level - 1) % SKIES.length] ?? SKIES[0];
    this.#level = level;
    this.#clouds = stamp(FIELD, CLOUD_SCALE, (pen) => {
      pen.fillStyle = space;
      pen.fillRect(0, 0, FIELD.width, FIELD.height);
      pen.globalAlpha = 0.55;
      for (let cloud = 0; cloud < 12; cloud++) {
        const [x, y] = [(cloud * FIELD.width) / 11, scatter(cloud, level) * FIELD.height];
        glow(pen, x, y, 350 + 350 * scatter(cloud, -level), clouds[cloud % 2] ?? space);
      }
    });
    this.#planet = stamp({ width: 700, height: 700 }, 1, (pen) => paintPlanet(pen, planet, space));
  }
}

function paintPlanet(pen: Pen, color: string, space: string): void {
  const shade = pen.createRadialGradient(250, 220, 20, 320, 310, 290);
  shade.addColorStop(0, `${space}70`);
  shade.addColorStop(1, space);
  glow(pen, 335, 330, 330, color);
  pen.clip(circle(350, 350, 230));
  pen.fillStyle = color;
  pen.fillRect(0, 0, 700, 700);
  pen.fillStyle = `${space}40`;
  for (let band = 0; band < 9; band++) pen.fillRect(0, 130 + band * 50, 700, 8 + 26 * scatter(band));
  pen.fillStyle = shade;
  pen.fillRect(0, 0, 700, 700);
}
