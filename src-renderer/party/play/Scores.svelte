<script lang="ts">
  import type { Player } from './types.ts';

  const MOST_SHOWN = 8;

  let { players }: { players: readonly Player[] } = $props();

  const shown = $derived.by(() => {
    const me = players.slice(MOST_SHOWN).find(({ isMe }) => isMe);
    return me ? [...players.slice(0, MOST_SHOWN - 1), me] : players.slice(0, MOST_SHOWN);
  });
  // The rows depend on the count alone. If they wrapped as scores grew, the stage would jump in mid-game.
  const columns = $derived(shown.length > 2 ? Math.ceil(shown.length / 2) : shown.length);
</script>

<ul aria-label="Scores" style:--columns={columns}>
  {#each shown as { name, color, isMe, isOut, score, note }, index (index)}
    <li class:me={isMe} class:out={isOut} style:--color={color}>
      <span class="one-line">{name}</span>
      {#if note}<small>{note}</small>{/if}
      {#if score !== undefined}<b>{score}</b>{/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, max-content));
    justify-content: center;
    gap: 0.3em;
    min-width: 0;
    padding: 0 4px;
    font-size: 0.8125em;
  }
  li {
    display: flex;
    align-items: center;
    gap: 0.45em;
    max-width: 14em;
    height: 1.8em;
    padding: 0 0.7em;
    overflow: hidden;
    border-radius: 1em;
    background: var(--card);
    white-space: nowrap;
  }
  li::before {
    content: '';
    flex: none;
    width: 0.65em;
    height: 0.65em;
    border-radius: 50%;
    background: var(--color, var(--muted));
  }
  .me {
    box-shadow: inset 0 0 0 1px var(--color, var(--muted));
  }
  span {
    flex: 1 1 auto;
    min-width: 1.5em;
  }
  .out {
    color: var(--muted);
  }
  .out span {
    text-decoration: line-through;
  }
  small {
    color: var(--color, var(--muted));
    font-size: 0.9em;
  }
  b {
    font-variant-numeric: tabular-nums;
  }
  @media (orientation: landscape) and (max-height: 520px) {
    ul {
      gap: 2px 4px;
      font-size: 0.75em;
    }
    li {
      height: 1.65em;
    }
  }
</style>
