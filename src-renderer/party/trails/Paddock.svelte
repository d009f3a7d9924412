<script lang="ts">
  import { plural } from '#shared/text.ts';
  import type { Table } from '../table/table.svelte.ts';
  import Icon from '../ui/Icon.svelte';
  import { ICONS } from '../ui/icons.ts';
  import { colourOf, POWER_LOOKS } from './looks.ts';
  import { byScore } from './match.ts';
  import { MOST_RIDERS } from './shapes.ts';
  import { sounds } from './sounds.svelte.ts';

  let { table, oninvite }: { table: Table; oninvite: () => void } = $props();

  const { game, circle } = $derived(table);
  const { match, entrants } = $derived(game);
  const tookPart = $derived(match?.riders.some(({ identity }) => identity === circle.me.identity));
  const champion = $derived(match?.phase === 'won' && tookPart ? byScore(match.riders)[0] : undefined);
  const isPaused = $derived(match?.phase === 'waiting' && !match.hasBots && match.round > 0);

  function start(): void {
    sounds.unlock();
    game.start();
  }
</script>

<div class="paddock stack">
  {#if match && champion}
    <span class="trophy" style:color={colourOf(champion)}><Icon path={ICONS.trophy} size={64} /></span>
    <h2 aria-live="polite">
      {champion.identity === circle.me.identity ? 'You win the match!' : `${champion.name} wins the match!`}
    </h2>
    <ol class="stack">
      {#each byScore(match.riders) as rider, place (place)}
        <li style:--colour={colourOf(rider)}><bdi>{rider.name}</bdi> <strong>{rider.score}</strong></li>
      {/each}
    </ol>
  {:else}
    <h2>Light Trails</h2>
    <p>
      Hold the left or right of the screen to turn, or use ← and →. Touch a wall or a trail and you are out.
      Score for every rival you outlive.
    </p>
    <ul class="powers">
      {#each Object.values(POWER_LOOKS) as { name, effect, colour, icon } (name)}
        <li>
          <span style:color={colour}><Icon path={icon} /></span>
          <p><strong>{name}</strong> {effect}</p>
        </li>
      {/each}
    </ul>
    <p class="ready" role="status">
      {#if isPaused}Paused until another rider is back. The scores are safe.
      {:else if entrants.length > 1}Ready: {entrants.map(({ name }) => name).join(', ')}
      {:else}Friends can drop in at any time, with the code <strong>{table.seat.gid}</strong>.{/if}
    </p>
  {/if}
  <button class="button" disabled={table.standing !== 'seated'} onclick={start}>
    {#if champion}Play again{:else if entrants.length > 1}Start with {plural(
        Math.min(entrants.length, MOST_RIDERS),
        'player',
      )}{:else}Play against bots{/if}
  </button>
  <div class="more">
    <button class="button quiet" onclick={oninvite}>Invite friends</button>
    <button
      class="button quiet"
      aria-label="Sound"
      aria-pressed={!sounds.isMuted}
      onclick={() => sounds.toggle()}
    >
      <Icon path={sounds.isMuted ? ICONS.muted : ICONS.sound} />
    </button>
  </div>
</div>

<style>
  .paddock {
    width: 100%;
    max-width: 420px;
    margin: auto;
    padding: 16px 20px 24px;
    color: var(--muted);
    text-align: center;
    text-wrap: balance;
    overflow-wrap: anywhere;
  }
  h2 {
    color: #fff;
    font-size: 2.1rem;
    font-weight: 800;
    text-shadow: 0 0 28px var(--accent);
  }
  strong,
  .ready {
    color: var(--text);
  }
  .trophy {
    line-height: 0;
    filter: drop-shadow(0 0 14px currentColor);
    animation: pop 0.5s cubic-bezier(0.3, 1.8, 0.6, 1);
  }
  .powers {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 8px;
    margin: 6px 0;
    font-size: 0.8125rem;
  }
  .powers span {
    line-height: 0;
  }
  .powers strong {
    display: block;
  }
  li {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 10px 12px;
    border-radius: 14px;
    background: var(--card);
    text-align: left;
  }
  ol.stack {
    gap: 6px;
    margin: 6px 0;
  }
  ol li {
    justify-content: space-between;
    color: var(--colour);
    font-weight: 600;
  }
  ol strong {
    flex: none;
  }
  .more {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 10px;
    margin-top: -4px;
  }
  @keyframes pop {
    from {
      scale: 0;
    }
  }
</style>
