<script lang="ts">
  import { standingsOf, type Match } from '#shared/games/draw/match.ts';
  import type { Player } from '#shared/table/types.ts';
  import Icon from '#party/ui/Icon.svelte';

  const PENCIL = 'M4 20l1-5L16 4l4 4L9 19zM14 6l4 4';
  const TICK = 'm5 13 5 5L20 7';

  let { match, present, myId }: { match: Match; present: readonly Player[]; myId: string } = $props();

  const hasStarted = $derived(match.rounds > 0);
  const rows = $derived(
    hasStarted ? standingsOf(match) : present.map((one) => ({ ...one, score: 0, gain: 0 })),
  );
  const drawer = $derived(match.phase === 'waiting' ? undefined : match.drawers.at(-1));
</script>

<ul aria-label="Players" class:many={rows.length > 8}>
  {#each rows as { id, name, color, score, gain }, place (place)}
    <li class:me={id === myId} class:away={present.every((one) => one.id !== id)} style:color>
      <bdi class="one-line">{name}</bdi>
      {#if match.phase === 'revealed' && gain > 0}<small>+{gain}</small>
      {:else if id === drawer}<Icon path={PENCIL} />
      {:else if match.solvers.includes(id)}<Icon path={TICK} />{/if}
      {#if hasStarted}<strong>{score}</strong>{/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    gap: 0.3em;
    font-size: var(--players-size, 0.8125em);
  }
  .many {
    font-size: 0.75em;
  }
  li {
    display: flex;
    flex: var(--player-flex, 0 1 auto);
    align-items: center;
    gap: 0.4em;
    min-width: 0;
    padding: 0.2em 0.6em;
    border-radius: 0.7em;
    background: var(--card);
    font-weight: 600;
  }
  li :global(svg) {
    width: 1.1em;
    height: 1.1em;
  }
  .me {
    box-shadow: inset 0 0 0 1.5px;
  }
  .away {
    background: none;
    font-style: italic;
    font-weight: 400;
  }
  small {
    color: #6cf58c;
  }
  strong {
    margin-left: auto;
    color: #fff;
  }
</style>
