<script lang="ts">
  import { WATCH_PATH } from '#shared/contract/gateway.ts';
  import { entryFor } from './catalogue.ts';
  import { Hud } from './hud.svelte.ts';
  import { Link } from './link.ts';
  import { loadGame, type Game } from './game.ts';
  import './night.css';
  import Scores from './Scores.svelte';
  import Stage from './Stage.svelte';
  import type { Scene } from './types.ts';

  let { id }: { id: string } = $props();
  let match = $state.raw<{ hud: Hud; scene: Scene & { show(view: unknown): void } }>();

  function endMatch(): void {
    match?.scene.stop?.();
    match?.hud.stop();
    match = undefined;
  }

  function show(game: Game, view: unknown): void {
    if (view === null || !game.watch) return endMatch();
    if (!match) {
      const hud = new Hud();
      match = { hud, scene: game.watch(hud) };
    }
    match.scene.show(view);
  }

  $effect(() => {
    const path = WATCH_PATH + id;
    let link: Link | undefined;
    let isCurrent = true;
    function follow(game: Game | undefined): void {
      if (!game || !isCurrent) return;
      const received = (bytes: Uint8Array): void => show(game, JSON.parse(new TextDecoder().decode(bytes)));
      link = new Link(path, { received, lost: endMatch });
    }
    // The game's picture stands in for one that did not load.
    loadGame(id).then(follow, () => undefined);
    return () => {
      isCurrent = false;
      link?.close();
      endMatch();
    };
  });
</script>

<section class="night" aria-label={entryFor(id)?.title}>
  {#if match}
    <header>
      <p class="one-line" role="status">{match.hud.status}</p>
      {#if match.hud.scores.length > 0}<Scores players={match.hud.scores} />{/if}
    </header>
    {#key match}<Stage {...match} />{/key}
  {:else}
    <img src={entryFor(id)?.picture} alt="" />
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    width: 100%;
    height: 100%;
    overflow: hidden;
    font-size: max(1rem, 1.4vw);
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1em;
    padding: 0.4em 0.8em;
    font-weight: 600;
  }
  img {
    height: 100%;
    object-fit: cover;
  }
</style>
