<script lang="ts">
  import { untrack } from 'svelte';
  import type { Table } from '../table/table.svelte.ts';
  import ArenaCanvas from './ArenaCanvas.svelte';
  import { colourOf } from './looks.ts';
  import Paddock from './Paddock.svelte';
  import Pads from './Pads.svelte';
  import { MOST_RIDERS } from './shapes.ts';
  import { sounds } from './sounds.svelte.ts';

  let { table, oninvite }: { table: Table; oninvite: () => void } = $props();

  const { game } = $derived(table);
  const { match, frame } = $derived(game);
  const isOn = $derived(game.isUnderWay && table.standing === 'seated');
  const riders = $derived(match?.riders ?? []);
  const myIndex = $derived(riders.findIndex(({ identity }) => identity === table.circle.me.identity));
  const hasCrashed = $derived(frame?.heads[myIndex]?.[3] === 'crashed');
  const winner = $derived(riders.find(({ identity }) => identity === match?.winner));
  const hasWon = $derived(winner !== undefined && winner === riders[myIndex]);
  const countdown = $derived(match?.phase === 'racing' ? (frame?.countdown ?? 0) : 0);

  const verdict = $derived.by(() => {
    if (match?.phase !== 'scored') return '';
    if (!winner) return 'A draw!';
    return hasWon ? 'You win the round!' : `${winner.name} wins the round`;
  });
  const hint = $derived.by(() => {
    if (myIndex < 0)
      return riders.length < MOST_RIDERS ? 'You are in the next round' : 'You ride when a place is free';
    return countdown > 0 ? `Round ${match?.round} · First to ${match?.target} · Aim now` : '';
  });

  $effect(() => {
    if (hasCrashed) sounds.buzz();
  });
  $effect(() => {
    if (hasWon) untrack(() => sounds.play('win'));
  });
</script>

<div class="game" hidden={table.tab !== 'trails'}>
  {#if !isOn}<Paddock {table} {oninvite} />{/if}
  <div class="race" hidden={!isOn}>
    <ul aria-label="Scores">
      {#each riders as rider, index (index)}
        <li
          class:me={index === myIndex}
          class:out={frame?.heads[index]?.[3] === 'crashed'}
          style:--colour={colourOf(rider)}
        >
          <bdi class="one-line">{rider.name}</bdi>
          {#key rider.score}<strong>{rider.score}</strong>{/key}
        </li>
      {/each}
    </ul>
    <div class="room">
      <div class="arena" class:shaken={hasCrashed}>
        <ArenaCanvas {table} />
        {#key countdown}{#if countdown > 0}<p class="count">{countdown}</p>{/if}{/key}
        <p class="verdict" role="status" style:color={winner && colourOf(winner)}>{verdict}</p>
        <p class="hint">{hint}</p>
      </div>
    </div>
    {#if isOn && table.tab === 'trails'}<Pads
        {game}
        colour={myIndex < 0 ? 'var(--muted)' : colourOf(riders[myIndex])}
      />{/if}
  </div>
</div>

<style>
  .game {
    display: flex;
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
  }
  .race {
    --pads: clamp(92px, 17dvh, 150px);
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    padding: 0 10px var(--pads);
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 4px;
    padding: 2px 0 8px;
    font-size: 0.8125rem;
  }
  li {
    display: flex;
    flex: 1 0 22%;
    justify-content: space-between;
    gap: 4px;
    min-width: 0;
    max-width: 150px;
    padding: 4px 9px;
    border-radius: 9px;
    background: var(--card);
    color: var(--colour);
    font-weight: 600;
  }
  .me {
    box-shadow: inset 0 0 0 1.5px var(--colour);
  }
  .out bdi {
    text-decoration: line-through;
  }
  strong {
    color: #fff;
    animation: pop 0.4s;
  }
  .room {
    display: grid;
    flex: 1;
    place-items: center;
    container-type: size;
  }
  .arena {
    position: relative;
    display: grid;
    place-items: center;
    width: min(100cqw, 100cqh * 5 / 6);
    aspect-ratio: 5 / 6;
    box-shadow: 0 0 30px #6d4aff40;
    text-align: center;
  }
  .arena p {
    position: absolute;
    max-width: 90%;
    overflow-wrap: anywhere;
  }
  .count {
    font-size: 5rem;
    font-weight: 800;
    text-shadow: 0 0 30px var(--accent);
    animation: pop 0.3s;
  }
  .verdict:not(:empty) {
    padding: 14px 20px;
    border-radius: 18px;
    background: #0f0b24e6;
    font-size: 1.4rem;
    font-weight: 800;
    line-height: 1.2;
    animation: pop 0.3s;
  }
  .hint {
    bottom: 6px;
    color: var(--muted);
    font-size: 0.8125rem;
  }
  .shaken {
    animation: shake 0.1s 3;
  }
  @keyframes pop {
    from {
      scale: 1.6;
    }
  }
  @keyframes shake {
    25% {
      translate: -5px 3px;
    }
    75% {
      translate: 5px -3px;
    }
  }
  @media (orientation: landscape) and (max-height: 520px) {
    .race {
      --pads: 8px;
    }
    li {
      flex-basis: 10%;
    }
  }
</style>
