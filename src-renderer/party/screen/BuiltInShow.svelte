<!-- One of the page's own table games, as a screen at that table sees it. -->
<script lang="ts">
  import { onMount, type Component } from 'svelte';
  import { mayBeShown } from '#shared/contract/big-screen.ts';
  import { attendWith, watchWhilePlaying } from '#shared/table/page.ts';
  import { Sitting } from '#shared/table/sitting.ts';
  import type { TableState } from '#shared/table/types.ts';
  import { wishOf } from '#shared/table/wish.ts';
  import { dialByWebSocket } from '#shared/urp/client/browser.ts';
  import { ownSecret } from '#shared/urp/client/identity.ts';

  const RETRY_MS = 3000;
  const GAMES = import.meta.glob<Component<{ table: Sitting }>>('../games/*/TableGame.svelte', {
    import: 'default',
  });

  const { code, game }: { code: number; game: string } = $props();
  let scene = $state.raw<{ Game: Component<{ table: Sitting }>; table: Sitting }>();
  let retry: ReturnType<typeof setTimeout> | undefined;
  let isGone = false;

  /** The game is loaded first: a screen is made the referee as it sits down, and must be ready to be one. */
  async function sitDown(): Promise<void> {
    const Game = await GAMES[`../games/${game.replace('party:', '')}/TableGame.svelte`]?.();
    if (!Game || isGone) return;
    const wish = { ...wishOf({ code, secret: ownSecret(), as: 'screen' }), isHidden: document.hidden };
    const table = await Sitting.join<TableState>(dialByWebSocket(undefined, wish.guest), wish);
    const check = (): void => {
      if (isGone || !mayBeShown(table.facts)) table.close();
    };
    scene = { Game, table };
    table.on('close', tryLater);
    table.on('facts', check);
    attendWith(window, table);
    watchWhilePlaying(table, game);
    check();
  }

  function tryLater(): void {
    scene = undefined;
    if (!isGone) retry = setTimeout(() => void sitDown().catch(tryLater), RETRY_MS);
  }

  onMount(() => {
    sitDown().catch(tryLater);
    return () => {
      isGone = true;
      clearTimeout(retry);
      // Not `leave`: the seat is shared with the frame that may show this table's next game.
      scene?.table.close();
    };
  });
</script>

{#each scene ? [scene] : [] as { Game, table } (table)}<Game {table} />{/each}
