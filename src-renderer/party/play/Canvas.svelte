<script lang="ts">
  import { attachGestures } from './gestures.ts';
  import type { Input } from './input.svelte.ts';
  import type { Picture, Size } from './types.ts';

  /** A third pixel to the point cannot be seen in motion, and would more than double the painting. */
  const MOST_DENSITY = 2;

  let { picture, input }: { picture: Picture; input?: Input | undefined } = $props();
  let room: HTMLElement;
  let canvas: HTMLCanvasElement;
  let width = $state(0);
  let height = $state(0);
  let size: Size = { width: 1, height: 1 };

  /** Returns the device pixels to a unit. */
  function fit(): number {
    size = picture.size({ width, height });
    const density = Math.min(devicePixelRatio, MOST_DENSITY);
    const scale = density * Math.min(width / size.width, height / size.height);
    const [across, down] = [Math.round(size.width * scale), Math.round(size.height * scale)];
    if (canvas.width !== across || canvas.height !== down || !canvas.style.width) {
      Object.assign(canvas, { width: across, height: down });
      canvas.style.width = `${across / density}px`;
    }
    return scale;
  }

  $effect(() => {
    const pen = canvas.getContext('2d');
    let before = performance.now();
    let request = requestAnimationFrame(function paint(now) {
      request = requestAnimationFrame(paint);
      if (!pen || width === 0 || height === 0) return;
      const scale = fit();
      const seconds = Math.min(Math.max(now - before, 0) / 1000, 0.1);
      before = now;
      pen.clearRect(0, 0, canvas.width, canvas.height);
      pen.save();
      pen.scale(scale, scale);
      picture.draw(pen, { width: size.width, height: size.height, now, seconds, scale });
      pen.restore();
    });
    return () => cancelAnimationFrame(request);
  });

  $effect(() => {
    if (!input) return;
    attachGestures(room, input, ({ x, y }) => {
      const box = canvas.getBoundingClientRect();
      return { x: ((x - box.x) * size.width) / box.width, y: ((y - box.y) * size.height) / box.height };
    });
  });
</script>

<div role="img" aria-label="The game" bind:this={room} bind:clientWidth={width} bind:clientHeight={height}>
  <canvas bind:this={canvas}></canvas>
</div>

<style>
  div {
    position: relative;
    flex: 1;
    min-width: 0;
    min-height: 0;
    overflow: hidden;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }
  canvas {
    position: absolute;
    inset: 0;
    margin: auto;
    border-radius: 12px;
  }
</style>
