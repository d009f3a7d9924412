<script lang="ts">
  import { untrack } from 'svelte';
  import type { Game } from '#shared/games/trails/game.ts';
  import { standingsOf, type Match } from '#shared/games/trails/match.ts';
  import { MOST_RIDERS, type Frame } from '#shared/games/trails/shapes.ts';
  import Canvas from '#party/play/Canvas.svelte';
  import { sounds } from '#party/play/sounds.svelte.ts';
  import Handlebars from './Handlebars.svelte';
  import { Painter } from './painter.ts';

  interface Props {
    game: Game;
    match: Match;
    frame: Frame;
    myId: string;
    isScreen: boolean;
  }
  let { game, match, frame, myId, isScreen }: Props = $props();

  const picture = untrack(() => new Painter(game, myId));
  const riders = $derived(standingsOf({ ...match, bench: [] }));
  const me = $derived(match.riders.find(({ id }) => id === myId));
  const winner = $derived(match.riders.find(({ id }) => id === match.winner));
  const hasWon = $derived(match.winner === myId);
  const countdown = $derived(frame.countdown);
  const goal = $derived(`Round ${match.round}.\nFirst to ${match.target}.`);

  const verdict = $derived.by(() => {
    if (match.phase !== 'scored') return '';
    if (!winner) return 'A draw!';
    return hasWon ? 'You win the round!' : `${winner.name} wins the round`;
  });
  const hint = $derived.by(() => {
    if (me || isScreen) return me && countdown > 0 ? `${goal}\nAim now!` : goal;
    return match.riders.length < MOST_RIDERS
      ? 'You are in the next round.'
      : 'Eight ride at a time.\nYour turn is coming.';
  });

  $effect(() => {
    if (hasWon) untrack(() => sounds.play('win'));
  });
</script>

<div class="track" class:watched={isScreen}>
  <ul aria-label="Scores">
    {#each riders as rider, place (place)}
      <li
        class:me={rider === me}
        class:out={frame.heads[match.riders.indexOf(rider)]?.trace === 'crashed'}
        style:color={rider.color}
      >
        <bdi class="one-line">{rider.name}</bdi>
        {#key rider.score}<strong>{rider.score}</strong>{/key}
      </li>
    {/each}
  </ul>
  <div class="arena">
    <Canvas {picture} />
    {#key countdown}{#if countdown > 0}<p class="count">{countdown}</p>{/if}{/key}
    <p class="verdict" role="status" style:color={winner?.color}>{verdict}</p>
  </div>
  <p class="hint">{hint}</p>
  {#if !isScreen}<Handlebars onturn={(turn) => game.steer(turn)} color={me?.color ?? 'var(--edge)'} />{/if}
</div>

<style>
  .track {
    --pads: clamp(84px, 17cqh, 150px);
    position: relative;
    display: grid;
    flex: 1;
    grid-template: 'scores' auto 'arena' minmax(0, 1fr) 'hint' auto / minmax(0, 1fr);
    gap: 0.4em;
    min-width: 0;
    padding: 2px 10px calc(var(--pads) + 14px);
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }
  ul {
    display: flex;
    grid-area: scores;
    flex-wrap: wrap;
    place-content: start center;
    gap: 0.3em;
    font-size: 0.8125em;
  }
  li {
    display: flex;
    flex: 1 0 22%;
    justify-content: space-between;
    gap: 0.3em;
    min-width: 0;
    padding: 0.3em 0.7em;
    border-radius: 0.7em;
    background: var(--card);
    font-weight: 600;
  }
  .me {
    box-shadow: inset 0 0 0 1.5px;
  }
  .out bdi {
    text-decoration: line-through;
  }
  strong {
    color: #fff;
  }
  .arena {
    position: relative;
    display: flex;
    grid-area: arena;
  }
  .arena :global(canvas) {
    border-radius: 0;
    box-shadow: 0 0 30px #6d4aff40;
  }
  .arena p {
    position: absolute;
    top: 50%;
    left: 50%;
    width: max-content;
    max-width: 90%;
    translate: -50% -50%;
    font-weight: 800;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .count {
    font-size: 5em;
    text-shadow: 0 0 30px var(--accent);
    animation: pop 0.3s;
  }
  .verdict:not(:empty) {
    padding: 0.6em 0.9em;
    border-radius: 0.8em;
    background: #0f0b24e6;
    font-size: 1.4em;
    line-height: 1.2;
    animation: pop 0.3s;
  }
  .hint {
    grid-area: hint;
    color: var(--muted);
    font-size: 0.8125em;
    text-align: center;
    text-wrap: balance;
  }
  @keyframes pop {
    from {
      scale: 1.6;
    }
  }
  @container (aspect-ratio > 1.3) {
    .track {
      --side: max(9em, (100cqw - 120cqh) / 2 - 1em);
      --pads: clamp(56px, 100cqh - 16em, 46cqh);
      grid-template: 'scores arena hint' minmax(0, 1fr) / var(--side) minmax(0, 1fr) var(--side);
      gap: 10px;
      padding: 6px 10px 8px;
    }
    .hint {
      white-space: pre-line;
    }
    li {
      flex-basis: 7em;
    }
  }
  .watched {
    grid-template: 'arena hint' auto 'arena scores' minmax(0, 1fr) / minmax(0, 1fr) 9em;
    gap: 0.5em 0.8em;
    padding: 0.6em 0.8em;
  }
  .watched ul {
    font-size: 1.05em;
  }
  .watched li {
    flex-basis: 100%;
  }
  .watched .hint {
    font-size: 1em;
  }
</style>
