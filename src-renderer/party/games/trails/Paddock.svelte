<script lang="ts">
  import { standingsOf, type Match } from '#shared/games/trails/match.ts';
  import type { Player } from '#shared/table/types.ts';
  import { plural } from '#shared/text.ts';
  import MuteSwitch from '#party/play/MuteSwitch.svelte';
  import Interval from '../Interval.svelte';
  import Podium from '../Podium.svelte';
  import Icon from '#party/ui/Icon.svelte';
  import { POWER_LOOKS } from './looks.ts';

  const MOST_SHOWN = 12;

  interface Props {
    match: Match | undefined;
    kept: Match | undefined;
    present: readonly Player[];
    myId: string;
    isScreen: boolean;
    code: number;
    onstart: () => void;
  }
  let { match, kept, present, myId, isScreen, code, onstart }: Props = $props();

  const standings = $derived(match?.phase === 'won' ? standingsOf(match) : undefined);
  const isPaused = $derived(kept !== undefined || (match?.phase === 'waiting' && !match.hasBots));
  const action = $derived.by(() => {
    if (present.length < 2) return 'Play against bots';
    if (isPaused) return 'Go on with the match';
    return standings ? 'Play again' : `Start with ${plural(present.length, 'player')}`;
  });
</script>

{#snippet start()}
  {#if isScreen}<p class="call">Press Start on any phone</p>
  {:else}<div class="start">
      <button class="button" onclick={onstart}>{action}</button><MuteSwitch />
    </div>{/if}
{/snippet}

{#if standings}
  <Podium {standings} {myId}>{@render start()}</Podium>
{:else}
  <Interval>
    {#snippet first()}
      <h2>Light Trails</h2>
      <p>
        Hold the left or right of your screen to turn. Touch a wall or a trail and you are out. Score for
        every rival you outlive.
      </p>
      <ul class="powers">
        {#each Object.values(POWER_LOOKS) as { name, effect, color, icon } (name)}
          <li>
            <span style:color><Icon path={icon} /></span>
            <p><strong>{name}</strong> {effect}</p>
          </li>
        {/each}
      </ul>
    {/snippet}
    {#snippet second()}
      <ul class="ready" aria-label="Ready to ride">
        {#each present.slice(0, MOST_SHOWN) as { id, name, color } (id)}
          <li class="one-line" style:color><bdi>{name}</bdi></li>
        {/each}
        {#if present.length > MOST_SHOWN}<li>and {present.length - MOST_SHOWN} more</li>{/if}
      </ul>
      <p role="status">
        {#if isPaused}The match waits for another rider. The scores are safe.
        {:else if present.length < 2}Friends can drop in at any time, with the code <strong>
            {code}
          </strong>.{/if}
      </p>
      {@render start()}
    {/snippet}
  </Interval>
{/if}

<style>
  .start {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: center;
    gap: 6px;
  }
  .ready {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0.3em;
  }
  .ready li {
    max-width: 8em;
    padding: 0.2em 0.7em;
    border-radius: 1em;
    background: var(--card);
    font-weight: 600;
  }
  .powers {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.6em;
    font-size: 0.8125em;
  }
  .powers li {
    display: flex;
    align-items: center;
    gap: 0.7em;
    padding: 0.6em 0.9em;
    border-radius: 1em;
    background: var(--card);
    text-align: left;
  }
  .powers li :global(svg) {
    display: block;
    width: 1.7em;
    height: 1.7em;
  }
  .powers li strong {
    display: block;
  }
  strong,
  .call {
    color: var(--text);
    font-weight: 700;
  }
</style>
