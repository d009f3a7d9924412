<!-- The guests, as large as their number allows. Where even small ones do not fit, the latest to come. -->
<script lang="ts">
  import type { GuestView } from '#shared/contract/guests.ts';
  import { formatNumber } from '#shared/text.ts';
  import Face from './Face.svelte';
  import { rem } from './measure.ts';

  /** Of the text, in rem. */
  const SIZES = [2.4, 2.1, 1.8, 1.5, 1.25];
  /** In em: a row with its gap, what stands beside a name, and one letter. */
  const CELL = { height: 2.6, trimmings: 3.4, letter: 0.62 };
  /** Room is made for a name this long. Longer ones are cut short, rather than making everyone small. */
  const LETTERS = { least: 6, most: 12 };

  const { guests, count }: { guests: readonly GuestView[]; count: number } = $props();
  let width = $state(0);
  let height = $state(0);

  function gridAt(size: number, letters: number): { size: number; columns: number; places: number } {
    const cellWidth = (CELL.trimmings + letters * CELL.letter) * size * rem();
    const columns = Math.max(1, Math.floor(width / cellWidth));
    return { size, columns, places: columns * Math.floor(height / (CELL.height * size * rem())) };
  }

  const letters = $derived(
    Math.min(LETTERS.most, Math.max(LETTERS.least, ...guests.map(({ name }) => name.length))),
  );
  const { size, columns, places } = $derived(
    SIZES.map((size) => gridAt(size, letters)).find(({ places }) => places >= count) ??
      gridAt(Math.min(...SIZES), LETTERS.least),
  );
  const shown = $derived(count > places ? guests.slice(Math.max(0, guests.length - places + 1)) : guests);
</script>

<section aria-label="Who is here">
  <h2>{count > 0 ? `${formatNumber(count)} here` : 'Who is here'}</h2>
  <div bind:clientWidth={width} bind:clientHeight={height}>
    {#if count === 0}<p>Nobody yet. Be the first!</p>{/if}
    <ul style:font-size="{size}rem" style:--columns={columns}>
      {#each shown as { id, name, color, isAway } (id)}
        <li class:away={isAway}><Face {name} {color} /><bdi class="one-line">{name}</bdi></li>
      {/each}
      {#if count > shown.length}<li class="more">+ {formatNumber(count - shown.length)} more</li>{/if}
    </ul>
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    gap: 0.75rem;
  }

  h2 {
    color: var(--accent-text);
    font-size: 1.5rem;
  }

  p {
    display: grid;
    place-items: center;
    height: 100%;
    border: 0.15rem dashed #ffffff2e;
    border-radius: 1.5rem;
    color: var(--muted);
    font-size: 2rem;
    text-align: center;
  }

  ul {
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
    gap: 0.4em;
  }

  li {
    display: flex;
    align-items: center;
    gap: 0.4em;
    height: 2.2em;
    padding: 0 0.6em 0 0.3em;
    border-radius: 1.1em;
    background: var(--glass);
    font-weight: 600;
    animation: arrive 0.6s cubic-bezier(0.3, 1.5, 0.5, 1);
  }

  .away {
    opacity: 0.65;
  }

  .more {
    justify-content: center;
    color: var(--muted);
    white-space: nowrap;
  }

  @keyframes arrive {
    from {
      opacity: 0;
      scale: 0.5;
    }
  }
</style>
