import { WALL, type Marker, type Scene, type Tone } from '#shared/contract/rooms.ts';

/** Each side of a cell, as a line between two of its corners. */
const SIDES = [
  [WALL.north, 0, 0, 1, 0],
  [WALL.south, 0, 1, 1, 1],
  [WALL.west, 0, 0, 0, 1],
  [WALL.east, 1, 0, 1, 1],
] as const;

/** On a square of 2 around the origin. */
const SHAPES: Record<Marker['shape'], Path2D> = {
  dot: new Path2D('M-1 0a1 1 0 0 0 2 0 1 1 0 0 0-2 0Z'),
  square: new Path2D('M-.7 -1 H.7 Q1 -1 1 -.7 V.7 Q1 1 .7 1 H-.7 Q-1 1 -1 .7 V-.7 Q-1 -1 -.7 -1 Z'),
  diamond: new Path2D('M0-1 1 0 0 1-1 0Z'),
  arrow: new Path2D('M0 -1.25 L.62 -.5 A.8 .8 0 1 1 -.62 -.5 Z'),
};

/** In CSS pixels. Smaller cells run together, and smaller glyphs cannot be read. */
const SMALLEST = { tile: 12, glyph: 10, marker: 2 };

/** What every stroke needs to know. Lengths are in the canvas's own pixels. */
interface Brush {
  readonly context: CanvasRenderingContext2D;
  readonly cell: number;
  readonly pixel: number;
  colour(name: `tone-${Tone}` | 'on-tone' | 'text' | 'surface'): string;
  font(size: number): string;
}

/** Draws any game's scene, in the colours that the canvas has from the theme. */
export function paintScene(canvas: HTMLCanvasElement, scene: Scene, cellSize: number, pixel: number): void {
  const context = canvas.getContext('2d');
  if (!context) return;
  const style = getComputedStyle(canvas);
  const colours: Record<string, string> = {};
  const brush: Brush = {
    context,
    cell: cellSize * pixel,
    pixel,
    colour: (name) => (colours[name] ??= style.getPropertyValue(`--${name}`)),
    font: (size) => `600 ${size}px ${style.fontFamily}`,
  };
  canvas.width = Math.round(scene.width * brush.cell);
  canvas.height = Math.round(scene.height * brush.cell);
  Object.assign(context, {
    textAlign: 'center',
    textBaseline: 'middle',
    lineJoin: 'round',
    lineCap: 'round',
  });
  paintCells(brush, scene);
  paintWalls(brush, scene);
  for (const marker of scene.markers) paintMarker(brush, marker);
  for (const marker of scene.markers) paintLabel(brush, marker);
}

function paintCells(brush: Brush, { width, height, cells = '', palette = {}, walls }: Scene): void {
  const { context, cell, pixel } = brush;
  const gap = cells && !walls && cell >= SMALLEST.tile * pixel ? Math.round(pixel) : 0;
  // Whole pixels, or seams would show between the cells.
  const edge = (index: number): number => Math.round(index * cell);
  context.fillStyle = brush.colour('tone-floor');
  if (gap === 0) context.fillRect(0, 0, edge(width), edge(height));
  Array.from(cells).forEach((character, index) => {
    const [x, y] = [index % width, Math.floor(index / width)];
    context.fillStyle = brush.colour(`tone-${palette[character] ?? 'floor'}`);
    context.fillRect(edge(x), edge(y), edge(x + 1) - edge(x) - gap, edge(y + 1) - edge(y) - gap);
  });
}

function paintWalls(brush: Brush, { width, walls = [] }: Scene): void {
  const { context, cell, pixel } = brush;
  const thickness = Math.round(Math.min(Math.max(cell / 9, 1), 3 * pixel));
  // The outer walls are drawn inside the canvas, where they show in full.
  const within = (at: number, limit: number): number =>
    Math.min(Math.max(Math.round(at * cell - thickness / 2), 0), limit - thickness) + thickness / 2;
  const point = (x: number, y: number): [number, number] => [
    within(x, context.canvas.width),
    within(y, context.canvas.height),
  ];
  context.beginPath();
  walls.forEach((sides, index) => {
    const [x, y] = [index % width, Math.floor(index / width)];
    for (const [side, x1, y1, x2, y2] of SIDES) {
      if (!(sides & side)) continue;
      context.moveTo(...point(x + x1, y + y1));
      context.lineTo(...point(x + x2, y + y2));
    }
  });
  context.strokeStyle = brush.colour('tone-wall');
  context.lineWidth = thickness;
  context.stroke();
}

function radiusOf({ cell, pixel }: Brush, { size = 0.7 }: Marker): number {
  return Math.max(size * cell, SMALLEST.marker * pixel) / 2;
}

function paintMarker(brush: Brush, marker: Marker): void {
  const { context, cell, pixel } = brush;
  const { x, y, shape, tone, heading = 0, glyph } = marker;
  const radius = radiusOf(brush, marker);
  context.translate(x * cell, y * cell);
  context.rotate((heading * Math.PI) / 180);
  context.scale(radius, radius);
  context.fillStyle = brush.colour(`tone-${tone}`);
  context.fill(SHAPES[shape]);
  context.resetTransform();
  if (!glyph || 2 * radius < SMALLEST.glyph * pixel) return;
  context.font = brush.font(radius * 1.15);
  context.fillStyle = brush.colour('on-tone');
  context.fillText(glyph, x * cell, y * cell + radius * 0.06, radius * 1.6);
}

/** Above its marker, or below where there is no room, and never over the edge. */
function paintLabel(brush: Brush, marker: Marker): void {
  if (!marker.label) return;
  const { context, cell, pixel } = brush;
  context.font = brush.font(11 * pixel);
  const half = context.measureText(marker.label).width / 2 + 2 * pixel;
  const lift = radiusOf(brush, marker) + 8 * pixel;
  const x = Math.min(Math.max(marker.x * cell, half), context.canvas.width - half);
  const y = marker.y * cell + (marker.y * cell > lift + 6 * pixel ? -lift : lift);
  context.lineWidth = 3 * pixel;
  context.strokeStyle = brush.colour('surface');
  context.strokeText(marker.label, x, y);
  context.fillStyle = brush.colour('text');
  context.fillText(marker.label, x, y);
}
