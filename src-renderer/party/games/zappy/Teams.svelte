<script lang="ts">
  import { EXHIBITION_SPEEDS } from '#shared/games/zappy/panorama.ts';
  import { RESOURCES } from '#shared/games/zappy/resources.ts';
  import { RESOURCE_COLORS } from './art.ts';
  import type { Seat } from './seat.svelte.ts';
  import { standingsOf } from './standings.ts';

  const PACES = [
    ['slow', 'Slow'],
    ['usual', 'Normal'],
    ['fast', 'Fast'],
  ] as const;

  let { seat }: { seat: Seat } = $props();

  const panorama = $derived(seat.panorama);
  const followed = $derived(panorama?.creatures.find(({ number }) => number === seat.followed));
</script>

{#if panorama}
  <div class="teams">
    <p class="muted" role="note">
      {#if followed}
        <b>{panorama.teams[followed.team]} #{followed.number}</b>
        {#each RESOURCES as name, kind (name)}
          <span title={name}>
            <i class:food={kind === 0} style:background={RESOURCE_COLORS[kind]}></i>
            <span class="unseen">{name}</span>{followed.stock[kind] ?? 0}
          </span>
        {/each}
      {:else}
        {panorama.isExhibition ? 'Pick a team. Tap the ground to help it.' : 'Tap a bot to follow it.'}
      {/if}
    </p>
    {#each standingsOf(panorama) as { name, color, score, progress, isInRitual } (name)}
      <button
        class="team"
        aria-pressed={name === seat.favourite}
        style:--color={color}
        onclick={() => seat.cheerFor(name)}
      >
        <span class="bar" style:scale="{progress} 1"></span>
        <b class="one-line">{name === seat.favourite ? '♥ ' : ''}{name}</b>
        {#if isInRitual}<small>In a ritual</small>{/if}
        <span>{score}</span>
      </button>
    {/each}
    {#if panorama.isExhibition}
      <div class="paces" role="group" aria-label="Speed">
        {#each PACES as [pace, label] (pace)}
          <button
            aria-pressed={panorama.speed === EXHIBITION_SPEEDS[pace]}
            onclick={() => seat.setPace(pace)}
          >
            {label}
          </button>
        {/each}
      </div>
    {/if}
  </div>
{/if}

<style>
  .teams {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: safe center;
    gap: 6px;
    padding: 4px 12px 12px;
  }
  p {
    display: flex;
    flex-wrap: wrap;
    place-content: center;
    gap: 0 10px;
    min-height: 40px;
    font-variant-numeric: tabular-nums;
  }
  p b {
    width: 100%;
    color: var(--text);
    text-align: center;
  }
  i {
    display: inline-block;
    width: 8px;
    height: 8px;
    rotate: 45deg;
  }
  .food {
    border-radius: 50%;
  }
  .team {
    position: relative;
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: 44px;
    padding: 0 14px;
    border-radius: 14px;
    background: var(--card);
    white-space: nowrap;
    overflow: hidden;
    isolation: isolate;
  }
  .team[aria-pressed='true'] {
    outline: 2px solid var(--color);
    outline-offset: -2px;
  }
  .team b {
    flex: 1;
    color: var(--color);
    text-align: left;
  }
  small {
    color: var(--muted);
  }
  .bar {
    position: absolute;
    z-index: -1;
    inset: 0;
    background: var(--color);
    opacity: 0.2;
    transform-origin: left;
    transition: scale 0.6s;
  }
  .paces {
    display: flex;
    border-radius: 14px;
    box-shadow: inset 0 0 0 1px var(--line);
  }
  .paces button {
    flex: 1;
    min-height: 44px;
    border-radius: 14px;
    font-weight: 600;
  }
  .paces [aria-pressed='true'] {
    background: var(--accent);
    color: #fff;
  }
</style>
