<script lang="ts">
  import { clueOf, wordsOf, type Match } from '#shared/games/draw/match.ts';
  import type { Player } from '#shared/table/types.ts';
  import { plural } from '#shared/text.ts';
  import MuteSwitch from '#party/play/MuteSwitch.svelte';

  interface Props {
    match: Match;
    drawer: Pick<Player, 'name' | 'isAway'>;
    isMine: boolean;
    isScreen: boolean;
  }
  let { match, drawer, isMine, isScreen }: Props = $props();

  const { phase, secondsLeft } = $derived(match);
  const caption = $derived.by(() => {
    if (phase === 'waiting')
      return match.rounds > 0 ? 'The match waits. The scores are safe.' : 'Until the match starts';
    if (phase === 'revealed') return 'The word was';
    if (drawer.isAway) return `Waiting for ${drawer.name}… ${match.graceLeft}`;
    if (phase === 'choosing')
      return match.rounds > 1 ? `Round ${match.round} of ${match.rounds}` : `Turn ${match.drawers.length}`;
    return isMine ? 'Draw this, without letters' : `${drawer.name} is drawing`;
  });
  const clue = $derived(phase === 'drawing' && !isMine ? clueOf(match) : undefined);
  const title = $derived.by(() => {
    if (phase === 'waiting') return 'Doodle together';
    if (phase === 'choosing') return isMine ? 'Your turn!' : 'Get ready';
    return clue ?? wordsOf(match)[0] ?? '';
  });
  const lengths = $derived(clue?.split(' ').map((part) => plural(Array.from(part).length, 'letter')));
</script>

<div class="heading">
  <div>
    <p class="one-line">{caption}</p>
    <h2 class:clue class:long={title.length > (clue ? 12 : 18)} aria-label={lengths?.join(', then ')}>
      {title}
    </h2>
  </div>
  {#if phase === 'choosing' || phase === 'drawing'}
    <span role="timer" class:short={secondsLeft <= 10}>{secondsLeft}</span>
  {:else if !isScreen}<MuteSwitch />
  {/if}
</div>

<style>
  .heading {
    display: grid;
    grid-area: heading;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 0.5em;
    padding-left: 0.3em;
  }
  p {
    color: var(--muted);
    font-size: 0.8125em;
  }
  h2 {
    font-size: 1.5em;
    font-weight: 800;
  }
  .clue {
    font-family: ui-monospace, Menlo, Consolas, monospace;
    letter-spacing: 0.2em;
  }
  .long {
    font-size: 1em;
    line-height: 1.725;
  }
  span {
    display: grid;
    place-items: center;
    width: 2.2em;
    height: 2.2em;
    border-radius: 50%;
    background: var(--card);
    font-size: 1.2em;
    font-weight: 800;
    font-variant-numeric: tabular-nums;
  }
  .short {
    background: #d92664;
    color: #fff;
  }
</style>
