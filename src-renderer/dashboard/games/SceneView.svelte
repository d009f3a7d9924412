<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import type { Scene } from '#shared/contract/rooms.ts';
  import { paintScene } from './paint-scene.ts';

  const TALLEST = 340;

  const { scene, label }: { scene: Scene; label: string } = $props();
  const isDark = new MediaQuery('prefers-color-scheme: dark');
  let room = $state(0);
  const cellSize = $derived(Math.min(room / scene.width, TALLEST / scene.height));

  function paint(canvas: HTMLCanvasElement): void {
    // A canvas does not follow the theme by itself.
    void isDark.current;
    if (cellSize > 0) paintScene(canvas, scene, cellSize, devicePixelRatio.current ?? 1);
  }
</script>

<div role="img" aria-label={label} bind:clientWidth={room}>
  <canvas style:width="{cellSize * scene.width}px" style:height="{cellSize * scene.height}px" {@attach paint}
  ></canvas>
</div>

<style>
  canvas {
    display: block;
    max-width: 100%;
    margin: 0 auto;
    border-radius: 3px;
  }
</style>
