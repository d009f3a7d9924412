<script lang="ts">
  import type { Standing } from '#shared/contract/lobby.ts';
  import { plural } from '#shared/text.ts';
  import Avatar from '../ui/Avatar.svelte';

  const FIRST_FEW = 3;

  let { standings, myId }: { standings: readonly Standing[]; myId: string } = $props();
  let isWhole = $state(false);

  const shown = $derived(standings.filter(({ id }, index) => isWhole || index < FIRST_FEW || id === myId));
  const placeOf = (points: number): number => 1 + standings.findIndex((other) => other.points === points);
</script>

{#if standings.length > 0}
  <section class="stack">
    <div class="top">
      <h2>Tonight’s standings</h2>
      {#if isWhole || shown.length < standings.length}
        <button onclick={() => (isWhole = !isWhole)}>{isWhole ? 'Show fewer' : 'Show all'}</button>
      {/if}
    </div>
    <ol aria-label="Tonight’s standings">
      {#each shown as { id, name, color, points, wins } (id)}
        <li class:mine={id === myId}>
          <span class="place">{placeOf(points)}</span>
          <Avatar {name} {color} size={28} />
          <bdi class="one-line">{name}</bdi>
          {#if wins > 0}<span class="muted">{plural(wins, 'win')}</span>{/if}
          <strong>{points} <span class="unseen">{points === 1 ? 'point' : 'points'}</span></strong>
        </li>
      {/each}
    </ol>
  </section>
{/if}

<style>
  section {
    max-width: 480px;
  }
  .top {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
  button {
    margin: -12px 0;
    padding: 12px 4px;
    color: var(--accent-text);
    font-size: 0.875rem;
    font-weight: 600;
  }
  ol {
    padding: 6px;
    border-radius: 18px;
    background: var(--card);
    box-shadow: var(--shadow);
  }
  li {
    position: relative;
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 6px 12px 6px 8px;
    border-radius: 12px;
    font-variant-numeric: tabular-nums;
  }
  .mine {
    background: var(--accent-wash);
  }
  .place {
    min-width: 18px;
    color: var(--muted);
    font-weight: 600;
    text-align: center;
  }
  bdi {
    flex: 1;
    font-weight: 600;
    text-align: left;
  }
  strong {
    min-width: 24px;
    text-align: right;
  }
</style>
