<script lang="ts">
  import { onMount } from 'svelte';
  import type { Table } from '../table/table.svelte.ts';
  import { Painter, PIXELS_A_UNIT } from './painter.ts';
  import { ARENA, type Frame } from './shapes.ts';
  import { sounds } from './sounds.svelte.ts';

  let { table }: { table: Table } = $props();
  let trails: HTMLCanvasElement;
  let top: HTMLCanvasElement;

  const size = { width: ARENA.width * PIXELS_A_UNIT, height: ARENA.height * PIXELS_A_UNIT };
  const crashesIn = ({ heads }: Frame): number => heads.filter((head) => head[3] === 'crashed').length;

  function sound(before: Frame, frame: Frame): void {
    if (frame.countdown !== before.countdown) sounds.play(frame.countdown > 0 ? 'count' : 'go');
    if (frame.taken.length > 0) sounds.play('pickup');
    if (crashesIn(frame) > crashesIn(before)) sounds.play('crash');
  }

  onMount(() => {
    const [trailsPen, topPen] = [trails.getContext('2d'), top.getContext('2d')];
    if (!trailsPen || !topPen) return;
    const painter = new Painter(trailsPen, topPen, table.circle.me.identity);
    let before: Frame | undefined;
    table.game.audience = {
      newRound: () => painter.clear(),
      frame(frame, { riders }) {
        painter.take(frame, riders);
        if (before && table.tab === 'trails') sound(before, frame);
        before = frame;
      },
    };
    let request = requestAnimationFrame(function paint() {
      if (table.tab === 'trails' && table.game.isUnderWay) painter.draw();
      request = requestAnimationFrame(paint);
    });
    return () => cancelAnimationFrame(request);
  });
</script>

<div role="img" aria-label="The arena">
  <canvas bind:this={trails} {...size}></canvas>
  <canvas bind:this={top} {...size}></canvas>
</div>

<style>
  div,
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  div {
    background:
      linear-gradient(#ffffff09 1px, transparent 1px) 0 0 / 100% calc(100% / 12),
      linear-gradient(90deg, #ffffff09 1px, transparent 1px) 0 0 / 10% 100%,
      radial-gradient(#1b1445, #0b081d);
  }
</style>
