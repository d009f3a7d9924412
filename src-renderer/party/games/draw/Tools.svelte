<script lang="ts">
  import type { Brush, Hand } from '#shared/games/draw/ink.ts';
  import Icon from '#party/ui/Icon.svelte';
  import { COLORS, PAPER, WIDTHS } from './palette.ts';

  const ICONS = {
    eraser: 'M9 19 4 14l9-9 7 7-7 7zM8.5 9.5l7 7M13 19h7',
    undo: 'M9 5 4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3',
    clear: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5',
  };

  let { hand, brush = $bindable() }: { hand: Hand; brush: Brush } = $props();
</script>

<div class="colors" role="group" aria-label="Colour">
  {#each COLORS as [name, value], color (name)}
    <button
      aria-label={name}
      aria-pressed={brush.color === color}
      style:background={value}
      onclick={() => (brush = { ...brush, color })}
    >
      {#if value === PAPER}<Icon path={ICONS.eraser} />{/if}
    </button>
  {/each}
</div>
<div class="tools">
  {#each WIDTHS as [name], width (name)}
    <button
      aria-label={name}
      aria-pressed={brush.width === width}
      onclick={() => (brush = { ...brush, width })}
    >
      <span style:width="{6 + 8 * width}px" style:background={COLORS[brush.color]?.[1]}></span>
    </button>
  {/each}
  <button aria-label="Undo" onclick={() => hand.undo()}><Icon path={ICONS.undo} /></button>
  <button aria-label="Clear" onclick={() => hand.clear()}><Icon path={ICONS.clear} /></button>
</div>

<style>
  div {
    display: grid;
    gap: 6px;
  }
  .colors {
    grid-template-columns: repeat(6, 1fr);
    color: var(--night);
  }
  .tools {
    grid-template-columns: repeat(5, 1fr);
  }
  button {
    display: grid;
    place-items: center;
    height: 36px;
    border-radius: 11px;
  }
  .colors button {
    box-shadow: inset 0 0 0 1px #ffffff40;
  }
  .tools button {
    height: 40px;
    background: var(--card);
  }
  div button[aria-pressed='true'] {
    box-shadow:
      0 0 0 2px var(--night),
      0 0 0 4px #fff;
  }
  span {
    aspect-ratio: 1;
    border-radius: 50%;
    box-shadow: 0 0 0 3px var(--text);
  }
</style>
