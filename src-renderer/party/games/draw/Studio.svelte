<script lang="ts">
  import type { Game } from '#shared/games/draw/game.ts';
  import type { Guess } from '#shared/games/draw/guesses.ts';
  import { Hand, type Brush } from '#shared/games/draw/ink.ts';
  import { LEAST_PLAYERS, wordsOf, type Match } from '#shared/games/draw/match.ts';
  import type { Player, Table } from '#shared/table/types.ts';
  import { plural } from '#shared/text.ts';
  import Guesses from './Guesses.svelte';
  import GuessForm from './GuessForm.svelte';
  import Heading from './Heading.svelte';
  import Paper from './Paper.svelte';
  import Players from './Players.svelte';
  import Tools from './Tools.svelte';

  interface Props {
    table: Table;
    game: Game;
    match: Match;
    present: readonly Player[];
    guesses: readonly Guess[];
    isScreen: boolean;
  }
  let { table, game, match, present, guesses, isScreen }: Props = $props();

  const { phase, sheet } = $derived(match);
  const myId = $derived(table.me.id);
  const drawerId = $derived(match.drawers.at(-1));
  const drawer = $derived({
    name: match.scores.find(({ id }) => id === drawerId)?.name ?? '',
    isAway: present.every(({ id }) => id !== drawerId),
  });
  const isMine = $derived(drawerId === myId);
  const mayDraw = $derived(!isScreen && (phase === 'waiting' || (phase === 'drawing' && isMine)));
  const hand = $derived(mayDraw ? new Hand(table, sheet) : undefined);
  const hasSolved = $derived(guesses.some(({ by, text }) => by.id === myId && text === null));
  const missing = $derived(LEAST_PLAYERS - present.length);

  let brush = $state.raw<Brush>({ color: 0, width: 0 });
  let isSheetFull = $state(false);
  $effect(() => table.on('state', () => (isSheetFull = hand?.isSheetFull ?? false)));
  // Nobody wants to begin a turn with the eraser in their hand.
  $effect(() => {
    if (phase === 'choosing') brush = { color: 0, width: 0 };
  });
</script>

<div class="studio" class:watched={isScreen}>
  <Heading {match} {drawer} {isMine} {isScreen} />
  <div class="desk">
    <div class="sheet">
      <Paper {table} {sheet} {hand} {brush} />
      {#if phase === 'choosing'}
        <div class="cover">
          {#if isMine}
            <p>Choose a word to draw</p>
            {#each wordsOf(match) as word, choice (choice)}
              <button class="button" onclick={() => game.pick(choice)}>{word}</button>
            {/each}
          {:else}
            <p><bdi>{drawer.name}</bdi> is choosing a word…</p>
          {/if}
        </div>
      {:else if phase === 'revealed'}
        <p class="note" role="status">
          {match.solvers.length > 0 ? `${plural(match.solvers.length, 'player')} got it` : 'Nobody got it'}
        </p>
      {:else if isSheetFull}
        <p class="note" role="status">The sheet is full. Undo or clear.</p>
      {/if}
    </div>
  </div>
  <div class="side">
    {#if isScreen}<Players {match} {present} {myId} />{/if}
    {#if hand}
      <Tools {hand} bind:brush />
    {:else if phase === 'drawing' && !isScreen}
      {#if hasSolved}<p class="solved" role="status">You got it!</p>
      {:else}<GuessForm onguess={(text) => game.guess(text)} />{/if}
    {/if}
    {#if match.rounds > 0}
      <Guesses {guesses} most={isScreen ? 12 : hand ? 3 : 5} />
    {:else if missing > 0}
      <p class="call">
        A match needs {plural(missing, 'more player')}. The code is <strong>{table.code}</strong>.
      </p>
    {:else if isScreen}
      <p class="call">
        One draws a secret word, and the rest guess it. <strong>Press Start on any phone.</strong>
      </p>
    {:else}
      <button class="button" onclick={() => game.start()}>
        Start with {plural(present.length, 'player')}
      </button>
    {/if}
    {#if !isScreen}<Players {match} {present} {myId} />{/if}
  </div>
</div>

<style>
  .studio {
    display: grid;
    flex: 1;
    grid-template:
      'heading' auto 'desk' minmax(0, calc(100cqw - 16px)) 'side' minmax(var(--least), 1fr)
      / minmax(0, 1fr);
    --least: max(56px, 50cqh - 120px);
    gap: 4px;
    min-width: 0;
    padding: 0 8px;
  }
  .desk {
    display: grid;
    grid-area: desk;
    place-items: center;
    container-type: size;
  }
  .sheet {
    position: relative;
    width: 100cqmin;
    height: 100cqmin;
    border-radius: 0.9em;
  }
  .cover {
    position: absolute;
    inset: 0;
    display: grid;
    align-content: center;
    gap: 0.6em;
    padding: 0 12%;
    color: #1b1830;
    font-size: 1.15em;
    font-weight: 700;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .note {
    position: absolute;
    bottom: 0.7em;
    left: 50%;
    width: max-content;
    padding: 0.4em 1em;
    border-radius: 1.2em;
    background: var(--night);
    font-weight: 700;
    translate: -50%;
    pointer-events: none;
  }
  .side {
    display: grid;
    grid-area: side;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 8px;
    margin: 0 -4px;
    padding: 4px 4px 8px;
    overflow: hidden auto;
  }
  .solved {
    border-radius: 14px;
    background: #12442c;
    font-weight: 700;
    line-height: 48px;
    text-align: center;
  }
  .call {
    color: var(--muted);
    font-size: 0.875em;
    text-align: center;
    text-wrap: balance;
  }
  .call strong {
    color: var(--text);
  }
  @container (aspect-ratio > 1.3) {
    .studio {
      grid-template: 'desk heading' auto 'desk side' minmax(0, 1fr) / min(100cqh - 12px, 50cqw) minmax(
          0,
          26em
        );
      justify-content: center;
      gap: 4px 16px;
      padding: 6px 8px;
    }
  }
  .watched {
    --players-size: 0.95em;
    --player-flex: 1 0 9em;
    --guess-flex: 1 0 100%;
    grid-template: 'heading side' auto 'desk side' minmax(0, 1fr) / min(100cqh - 4.6em, 60cqw) minmax(0, 1fr);
    gap: 0.4em 0.8em;
    padding: 0.6em 0.7em;
  }
  .watched .side {
    gap: 0.6em;
    overflow: hidden;
    mask-image: linear-gradient(to top, transparent, #000 2em);
  }
  .watched .call {
    font-size: 1em;
  }
</style>
