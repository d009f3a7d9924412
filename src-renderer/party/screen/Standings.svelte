<!-- As many of the night's totals as fit its place, at the size of the text there. -->
<script lang="ts">
  import { flip } from 'svelte/animate';
  import type { Standing } from '#shared/contract/lobby.ts';
  import type { Gains } from './moments.svelte.ts';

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
  let turns = $state(0);

  const rows = $derived(Math.max(1, Math.floor(height / (ROW * headingHeight) + 0.1) || 1));
  const first = $derived((turns % Math.ceil(standings.length / rows)) * rows);
  const most = $derived(standings[0]?.points ?? 1);

  /** Those who tie share the better place. */
  function placeOf({ points, wins }: Standing): number {
    return 1 + standings.findIndex((other) => other.points === points && other.wins === wins);
  }

  $effect(() => {
    if (!turnsPages) return undefined;
    const timer = setInterval(() => turns++, PAGE_MS);
    return () => clearInterval(timer);
  });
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
    padding: 0 0.6em 0 0.35em;
    overflow: hidden;
    border-radius: 0.55em;
    background: var(--glass);
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    isolation: isolate;
  }

  li::before {
    content: '';
    position: absolute;
    z-index: -1;
    inset: 0 auto 0 0;
    width: var(--share);
    border-left: 0.2em solid var(--color);
    background: linear-gradient(90deg, transparent -150%, var(--color) 400%);
    opacity: 0.6;
    transition: width 0.6s;
  }

  .place {
    flex: none;
    width: 1.3em;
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
