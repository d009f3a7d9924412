<script lang="ts">
  import type { Guess } from '#shared/games/draw/guesses.ts';
  import { printable } from '#shared/text.ts';

  let { guesses, most }: { guesses: readonly Guess[]; most: number } = $props();
</script>

<ul aria-label="Guesses" aria-live="polite">
  {#each guesses.slice(-most).reverse() as { by, text }, place (place)}
    <li class:right={text === null}>
      <bdi style:color={by.color}>{by.name}</bdi>
      <bdi>{text === null ? 'got it!' : printable(text)}</bdi>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    gap: 0.25em;
    font-size: 0.875em;
  }
  li {
    flex: var(--guess-flex, 0 1 auto);
    padding: 0.15em 0.5em;
    border-radius: 0.7em;
    overflow-wrap: anywhere;
  }
  bdi:first-child {
    font-weight: 600;
  }
  .right {
    background: #12442c;
    font-weight: 600;
  }
</style>
