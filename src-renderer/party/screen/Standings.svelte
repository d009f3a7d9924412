<!-- As many of the night's totals as fit its place, at the size of the text there. -->
<script lang="ts">
  import { flip } from 'svelte/animate';
  import type { Standing } from '#shared/contract/lobby.ts';
  import type { Gains } from './moments.svelte.ts';
  import { turns } from './turns.ts';

  interface Props {
    standings: readonly Standing[];
    gains?: Gains | undefined;
    /** Whether those who do not fit get their turn. */
    turnsPages?: boolean;
  }

  const PAGE_MS = 6000;
  /** With its gap, in heights of the heading. */
  const ROW = 2.3 / 1.15;

  const { standings, gains, turnsPages = false }: Props = $props();
  let height = $state(0);
  let headingHeight = $state(0);
  const turn = turns(PAGE_MS);

  const rows = $derived(Math.max(1, Math.floor(height / (ROW * headingHeight) + 0.1) || 1));
  const page = $derived(turnsPages ? turn() % Math.ceil(standings.length / rows) : 0);
  const first = $derived(Math.max(0, Math.min(page * rows, standings.length - rows)));
  const most = $derived(standings[0]?.points ?? 1);

  /** Those who tie share the better place. */
  function placeOf({ points, wins }: Standing): number {
    return 1 + standings.findIndex((other) => other.points === points && other.wins === wins);
  }
</script>

<section aria-label="Standings">
  <h2 bind:offsetHeight={headingHeight}>Standings</h2>
  <ol bind:clientHeight={height}>
    {#each standings.slice(first, first + rows) as standing (standing.id)}
      {@const { id, name, color, points } = standing}
      {@const place = placeOf(standing)}
      <li style:--color={color} style:--share="{(100 * points) / most}%" animate:flip={{ duration: 600 }}>
        <span class="place" class:leads={place === 1}>{place}</span>
        <bdi class="one-line">{name}</bdi>
        {#if gains?.[id]}<span class="gain">+{gains[id]}</span>{/if}
        <strong>{points}</strong>
      </li>
    {/each}
  </ol>
</section>

<style>
  section {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    gap: 0.5em;
    height: 100%;
  }

  h2 {
    color: var(--accent-text);
    font-size: 1em;
  }

  li {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.45em;
    height: 2em;
    margin-bottom: 0.3em;
    padding: 0 0.6em 0.1em 0.35em;
    overflow: hidden;
    border-radius: 0.45em;
    background: var(--glass);
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }

  li::after {
    content: '';
    position: absolute;
    inset: auto auto 0 0;
    width: var(--share);
    height: 0.17em;
    border-radius: 0 0.1em 0.1em 0;
    background: var(--color);
    transition: width 0.6s;
  }

  .place {
    flex: none;
    min-width: 1.3em;
    color: var(--muted);
    text-align: center;
  }

  .leads {
    color: var(--gold);
  }

  bdi {
    margin-right: auto;
  }

  .gain {
    padding: 0 0.4em;
    border-radius: 1em;
    background: var(--gold);
    color: var(--page);
    font-size: 0.8em;
  }
</style>
