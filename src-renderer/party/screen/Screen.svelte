<script lang="ts">
  import { untrack } from 'svelte';
  import { Feed } from './feed.svelte.ts';
  import Foyer from './Foyer.svelte';
  import Interval from './Interval.svelte';
  import { rem } from './measure.ts';
  import { Moments } from './moments.svelte.ts';
  import Theatre from './Theatre.svelte';

  const feed = new Feed();
  const moments = new Moments();
  const { latest, trouble } = $derived(feed);

  /** A part of the page did not load, and a browser tries that again only after a reload. */
  let isBroken = false;
  addEventListener('vite:preloadError', () => (isBroken = true));

  $effect(() => {
    // Only when the host has just been heard, or the browser would show an error page for good.
    if (latest && isBroken) location.reload();
    else if (latest) untrack(() => moments.notice(latest));
  });
  // On the root, so that the games grow with the screen too.
  $effect.pre(() => {
    document.documentElement.style.fontSize = `${rem()}px`;
  });

  /** Browsers offer this on the host's own computer and over https, and take it back from a hidden page. */
  function stayAwake(): void {
    if ('wakeLock' in navigator && !document.hidden) navigator.wakeLock.request().catch(() => undefined);
  }
  stayAwake();
</script>

<svelte:document onvisibilitychange={stayAwake} />
<svelte:head><title>{latest?.brand || 'Partyline'} – Big screen</title></svelte:head>

<main>
  {#if latest?.show}
    <Theatre feed={latest} show={latest.show} gains={moments.gains.value} newcomer={moments.newcomer.value} />
  {:else if latest}
    <Foyer feed={latest} gains={moments.gains.value} />
  {:else if trouble}
    <Interval {trouble} onknock={() => feed.knock()} />
  {/if}
</main>

<style>
  /* A room is dim and a TV is bright, so this is dark whatever the system prefers. */
  main {
    --accent-text: #c3b4ff;
    --accent-wash: #2b2352;
    --page: #0f0b24;
    --card: #1f1c2e;
    --line: #322e48;
    --edge: #77719a;
    --text: #f6f4ff;
    --muted: #bdb6de;
    --shadow: none;
    --glass: #ffffff12;
    --banner: linear-gradient(160deg, #704dff, #4a27d4);
    --gold: #ffd93d;
    position: fixed;
    inset: 0;
    overflow: hidden;
    background:
      radial-gradient(60rem 40rem at 100% 0, #ff5fa226, transparent),
      radial-gradient(70rem 50rem at 20% 100%, #6d4aff40, transparent), var(--page);
    color: var(--text);
    color-scheme: dark;
  }
</style>
