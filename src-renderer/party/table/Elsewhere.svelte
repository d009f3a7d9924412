<!-- A game that is a page of its own. Whoever picked it goes first, and the others follow once there is a place to go. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { News } from '../door/news.svelte.ts';
  import type { Pastime } from '../lobby/pastimes.ts';
  import Picture from '../lobby/Picture.svelte';
  import type { Seat } from './seat.svelte.ts';

  const POLL_MS = 400;
  /** A game that uses neither the kit nor the relay never says that it is open. */
  const PATIENCE_MS = 6000;

  let { seat, news, pastime, onchange }: { seat: Seat; news: News; pastime: Pastime; onchange: () => void } =
    $props();
  let isFollowing = $state(false);
  let mayWait = $state(true);

  /** A game on the plain client makes a group of its own, which is listed under whatever name it likes. */
  const group = $derived(
    news.lobby?.tables.find(
      ({ isKept, hostId, game }) =>
        !isKept &&
        seat.players.some(({ id }) => id === hostId && id !== seat.myId) &&
        (game === pastime.game || !news.lobby?.games.includes(game)),
    ),
  );

  onMount(() => {
    isFollowing = !seat.hasBeenToGame;
    mayWait = seat.picked !== pastime.game && seat.players.length > 1;
    const timer = setTimeout(() => (mayWait = false), PATIENCE_MS);
    return () => clearTimeout(timer);
  });

  $effect(() => news.follow(isFollowing && mayWait ? POLL_MS : undefined));
  $effect(() => {
    if (isFollowing && pastime.url && (seat.facts.isGameOpen || group || !mayWait)) open();
  });

  function open(): void {
    if (!pastime.url) return;
    isFollowing = false;
    seat.hasBeenToGame = true;
    location.assign(
      pastime.url + (group && !seat.facts.isGameOpen ? `#${group.gid}` : `?table=${seat.code}`),
    );
  }
</script>

<div class="elsewhere">
  <div class="picture"><Picture {pastime} /></div>
  <div class="stack">
    <h2 dir="auto">{pastime.title}</h2>
    {#if !pastime.url}
      <p class="muted">
        This game is not on the party’s shelf. Open it where its players did, or chat with them here.
      </p>
    {:else if isFollowing}
      <p class="muted" role="status">Taking you there…</p>
    {:else}
      <p class="muted">Your table is playing this.</p>
      <button class="button" onclick={open}>Open the game</button>
    {/if}
    <button class="button quiet" onclick={onchange}>Play something else</button>
  </div>
</div>

<style>
  .elsewhere {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    place-content: safe center;
    align-items: center;
    gap: 24px;
    padding: 16px;
    overflow-y: auto;
    text-align: center;
  }
  .elsewhere > * {
    width: 280px;
  }
  .picture {
    overflow: hidden;
    border-radius: 22px;
  }
  .stack {
    gap: 10px;
  }
  h2 {
    font-size: 1.6rem;
  }
</style>
