<script lang="ts">
  import { SHEET, strokesOn, type Brush, type Hand } from '#shared/games/draw/ink.ts';
  import type { Table } from '#shared/table/types.ts';
  import { Easel } from './easel.ts';
  import { PAPER } from './palette.ts';

  const FLUSH_MS = 40;

  interface Props {
    table: Table;
    sheet: number;
    /** Only for one who may draw. */
    hand: Hand | undefined;
    brush: Brush;
  }
  let { table, sheet, hand, brush }: Props = $props();
  let canvas: HTMLCanvasElement;
  let width = $state(0);
  /** A second finger, or the side of a hand, leaves no mark. */
  let finger: number | undefined;
  let isStale = true;

  function onpointerdown(event: PointerEvent): void {
    if (!hand || finger !== undefined || event.button !== 0) return;
    finger = event.pointerId;
    canvas.setPointerCapture(finger);
    hand.begin(brush);
    onpointermove(event);
  }

  function onpointermove(event: PointerEvent): void {
    if (event.pointerId !== finger) return;
    const box = canvas.getBoundingClientRect();
    // Some browsers have the points between two frames, and only over HTTPS.
    const between = (event as Partial<PointerEvent>).getCoalescedEvents?.() ?? [];
    for (const { clientX, clientY } of [...between, event])
      hand?.moveTo(((clientX - box.x) * SHEET) / box.width, ((clientY - box.y) * SHEET) / box.height);
    isStale = true;
  }

  function lift({ pointerId }: PointerEvent): void {
    if (pointerId !== finger) return;
    finger = undefined;
    hand?.lift();
  }

  $effect(() => table.on('state', () => (isStale = true)));

  $effect(() => {
    const timer = setInterval(() => hand?.flush(), FLUSH_MS);
    return () => clearInterval(timer);
  });

  $effect(() => {
    const easel = new Easel(canvas);
    const [shown, pixels] = [sheet, Math.round(width * devicePixelRatio)];
    isStale = true;
    let request = requestAnimationFrame(function paint() {
      request = requestAnimationFrame(paint);
      if (!isStale) return;
      isStale = false;
      const wet = hand?.stroke;
      const strokes = strokesOn(table, shown).filter(
        ({ by, order }) => by !== wet?.by || order !== wet.order,
      );
      easel.paint(wet ? [...strokes, wet] : strokes, pixels);
    });
    return () => cancelAnimationFrame(request);
  });
</script>

<div role="img" aria-label="The drawing" bind:clientWidth={width}>
  <canvas
    bind:this={canvas}
    class:mine={hand}
    style:background={PAPER}
    {onpointerdown}
    {onpointermove}
    onpointerup={lift}
    onlostpointercapture={lift}
    oncontextmenu={(event) => hand && event.preventDefault()}
  ></canvas>
</div>

<style>
  div,
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }
  .mine {
    cursor: crosshair;
    touch-action: none;
  }
</style>
