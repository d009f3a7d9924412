<script lang="ts">
  import type { Player } from './types.ts';

  let { players }: { players: readonly Player[] } = $props();
</script>

<ul aria-label="Scores">
  {#each players as { name, color, isMe, isOut, score, note }, index (index)}
    <li class:me={isMe} class:out={isOut} style:--color={color}>
      <span class="one-line">{name}</span>
      {#if note}<small>{note}</small>{/if}
      {#if score !== undefined}<b>{score}</b>{/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0.3em;
    min-width: 0;
    max-height: 3.9em;
    overflow: hidden;
    font-size: 0.8125em;
  }
  li {
    display: flex;
    align-items: center;
    gap: 0.45em;
    max-width: 14em;
    height: 1.8em;
    padding: 0 0.7em;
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
  .out {
    color: var(--muted);
    text-decoration: line-through;
  }
  small {
    color: var(--color, var(--muted));
    font-size: 0.9em;
  }
  b {
    font-variant-numeric: tabular-nums;
  }
</style>
