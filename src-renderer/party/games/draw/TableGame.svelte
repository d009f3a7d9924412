<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { WORDS_PATH } from '#shared/contract/lobby.ts';
  import { Game, TICK_MS } from '#shared/games/draw/game.ts';
  import { LEAST_PLAYERS, standingsOf } from '#shared/games/draw/match.ts';
  import type { Table } from '#shared/table/types.ts';
  import { sounds } from '#party/play/sounds.svelte.ts';
  import Podium from '../Podium.svelte';
  import Tabletop from '../Tabletop.svelte';
  import Studio from './Studio.svelte';

  let props: { table: Table } = $props();

  const table = untrack(() => props.table);
  const myId = table.me.id;
  const isScreen = table.players.every(({ id }) => id !== myId);
  const game = new Game(table);
  let match = $state.raw(game.match);
  let present = $state.raw(game.present);
  let guesses = $state.raw(game.guesses);
  const { phase, secondsLeft } = $derived(match);
  const solvers = $derived(match.solvers.length);
  const isMyTurn = $derived(phase === 'choosing' && match.drawers.at(-1) === myId);
  const isUnderWay = $derived(match.rounds > 0 && phase !== 'won');

  async function fetchHostsWords(): Promise<void> {
    game.hostsWords = (await (await fetch(WORDS_PATH)).json()) as string[];
  }

  onMount(() => {
    const timer = setInterval(() => game.tick(performance.now()), TICK_MS);
    const stops = (['state', 'players'] as const).map((event) =>
      table.on(event, () => ({ match, present, guesses } = game)),
    );
    return () => {
      clearInterval(timer);
      for (const stop of stops) stop();
      game.close();
    };
  });

  // Afresh for each match. Without them, there are still the built-in words.
  $effect(() => {
    void isUnderWay;
    fetchHostsWords().catch(() => undefined);
  });

  $effect(() => {
    if (solvers > 0) untrack(() => sounds.play('pickup'));
  });
  $effect(() => {
    if (phase === 'won') untrack(() => sounds.play('win'));
    else if (phase === 'drawing' && secondsLeft <= 5) untrack(() => sounds.play('tick'));
  });
  $effect(() => {
    if (!isMyTurn) return;
    untrack(() => {
      sounds.play('go');
      sounds.buzz();
    });
  });
</script>

<Tabletop {isScreen}>
  {#if phase === 'won'}
    <Podium standings={standingsOf(match)} {myId}>
      {#if isScreen}<p>Press Play again on any phone</p>
      {:else}
        <button class="button" onclick={() => game.start()}>
          {present.length < LEAST_PLAYERS ? 'Doodle until more come' : 'Play again'}
        </button>
      {/if}
    </Podium>
  {:else}
    <Studio {table} {game} {match} {present} {guesses} {isScreen} />
  {/if}
</Tabletop>
