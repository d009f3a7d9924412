<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { Game, TICK_MS } from '#shared/games/trails/game.ts';
  import type { Table } from '#shared/table/types.ts';
  import Tabletop from '../Tabletop.svelte';
  import Paddock from './Paddock.svelte';
  import Track from './Track.svelte';

  let props: { table: Table } = $props();

  const table = untrack(() => props.table);
  const myId = table.me.id;
  const isScreen = table.players.every(({ id }) => id !== myId);
  const game: Game = new Game(table, () => ({ match, kept, present, frame } = game));
  let match = $state.raw(game.match);
  let kept = $state.raw(game.kept);
  let present = $state.raw(game.present);
  let frame = $state.raw(game.frame);

  const timer = setInterval(() => game.tick(performance.now()), TICK_MS);
  onDestroy(() => {
    clearInterval(timer);
    game.close();
  });
</script>

<Tabletop {isScreen}>
  {#if frame && (match?.phase === 'racing' || match?.phase === 'scored')}
    <Track {game} {match} {frame} {myId} {isScreen} />
  {:else}
    <Paddock {match} {kept} {present} {myId} {isScreen} code={table.code} onstart={() => game.start()} />
  {/if}
</Tabletop>
