<!-- A table game between matches: one column, or two where the room is wide. It is sized in em, for a big screen. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { first, second }: { first: Snippet; second: Snippet } = $props();
</script>

<div class="interval">
  <div>{@render first()}</div>
  <div>{@render second()}</div>
</div>

<style>
  .interval,
  .interval > div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.8em;
  }
  .interval {
    width: 100%;
    max-width: 26em;
    margin: auto;
    padding: 0.6em 1.25em 1em;
    color: var(--muted);
    text-align: center;
    text-wrap: balance;
    overflow-wrap: anywhere;
  }
  .interval :global(h2) {
    color: #fff;
    font-size: 2.1em;
    font-weight: 800;
    text-shadow: 0 0 0.8em var(--accent);
  }
  @container (aspect-ratio > 1.3) {
    .interval {
      grid-template-columns: minmax(0, 6fr) minmax(0, 5fr);
      align-items: center;
      gap: 2em;
      max-width: 50em;
    }
  }
</style>
