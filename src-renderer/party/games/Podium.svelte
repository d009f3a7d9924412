<!-- A table game after its match. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '../ui/Icon.svelte';
  import { ICONS } from '../ui/icons.ts';
  import Interval from './Interval.svelte';

  const MOST_SHOWN = 16;

  interface Props {
    /** Best first. */
    standings: readonly { id: string; name: string; color: string; score: number }[];
    myId: string;
    children: Snippet;
  }
  let { standings, myId, children }: Props = $props();

  const [best, next] = $derived(standings);
  const headline = $derived.by(() => {
    if (!best || best.score === next?.score) return 'A tie at the top!';
    return best.id === myId ? 'You win the match!' : `${best.name} wins the match!`;
  });
</script>

<Interval>
  {#snippet first()}
    <span class="trophy" style:color={best?.color}><Icon path={ICONS.trophy} /></span>
    <h2 aria-live="polite">{headline}</h2>
    {@render children()}
  {/snippet}
  {#snippet second()}
    <ol aria-label="Final scores" class:many={standings.length > 6}>
      {#each standings.slice(0, MOST_SHOWN) as { id, name, color, score }, place (place)}
        <li class:me={id === myId} style:color>
          <bdi class="one-line">{name}</bdi> <strong>{score}</strong>
        </li>
      {/each}
    </ol>
  {/snippet}
</Interval>

<style>
  .trophy {
    line-height: 0;
    filter: drop-shadow(0 0 0.8em currentColor);
    animation: rise 0.5s cubic-bezier(0.3, 1.8, 0.6, 1);
  }
  .trophy :global(svg) {
    width: 4em;
    height: 4em;
  }
  ol {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.35em;
  }
  .many {
    grid-template-columns: repeat(2, minmax(0, 1fr));
    font-size: 0.85em;
  }
  li {
    display: flex;
    justify-content: space-between;
    gap: 0.5em;
    padding: 0.4em 0.75em;
    border-radius: 0.8em;
    background: var(--card);
    font-weight: 600;
  }
  .me {
    box-shadow: inset 0 0 0 1.5px;
  }
  strong {
    flex: none;
    color: var(--text);
  }
  @keyframes rise {
    from {
      scale: 0;
    }
  }
</style>
