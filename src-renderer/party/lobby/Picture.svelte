<script lang="ts">
  import type { Pastime } from './pastimes.ts';

  let { pastime }: { pastime: Pastime } = $props();

  // A game with no picture gets a colour of its own.
  const letters = $derived([...pastime.title]);
  const hue = $derived(letters.reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0) * 47) % 360, 0));
</script>

{#if pastime.picture}
  <img src={pastime.picture} alt="" width="320" height="200" />
{:else}
  <svg viewBox="0 0 320 200" aria-hidden="true" style:--hue={hue}>
    <circle cx="280" cy="20" r="110" />
    <circle cx="30" cy="210" r="90" />
    <text x="160" y="138">{letters[0]?.toUpperCase()}</text>
  </svg>
{/if}

<style>
  img,
  svg {
    display: block;
    width: 100%;
    height: auto;
    aspect-ratio: 16 / 10;
    background: var(--night);
    object-fit: cover;
  }
  svg {
    background: linear-gradient(135deg, hsl(var(--hue) 70% 30%), hsl(calc(var(--hue) + 50) 75% 48%));
    fill: #fff;
  }
  circle {
    opacity: 0.1;
  }
  text {
    font-size: 110px;
    font-weight: 800;
    text-anchor: middle;
  }
</style>
