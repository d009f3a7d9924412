<script lang="ts">
  import Face from './Face.svelte';
  import type { Talk } from './talk.svelte.ts';
  import { isSame, PARROT, type Place } from './threads.svelte.ts';

  let { talk }: { talk: Talk } = $props();

  const present = $derived(talk.present);
  // Whoever has been whispered with comes first, and stays when they are away.
  const partners = $derived(
    talk.kept.threads
      .filter((each) => each.scope === 'private' && !isSame(PARROT, each))
      .map(({ target }) => target),
  );
  const people = $derived([
    ...partners,
    ...present.filter((user) => !partners.includes(user)),
    PARROT.target,
  ]);
</script>

{#snippet chip(place: Place, name: string, isHere: boolean)}
  {@const unread = talk.at(place)?.unread}
  <button class:away={!isHere} aria-current={isSame(place, talk.kept.open)} onclick={() => talk.go(place)}>
    {#if place.scope === 'room'}<i aria-hidden="true">#</i>{:else}<Face
        user={place.target}
        {name}
        size={28}
      />{/if}
    <bdi class="one-line">{name}</bdi>
    {#if unread}<b>{unread}<span class="unseen"> unread</span></b>{/if}
  </button>
{/snippet}

<div class="places">
  <nav aria-label="Rooms">
    {#each talk.signs as { id, name } (id)}
      {@render chip({ scope: 'room', target: id }, name, talk.members.has(id))}
    {/each}
  </nav>
  <nav aria-label="People">
    {#each people as target (target)}
      {@render chip(
        { scope: 'private', target },
        talk.nameOf(target),
        target === PARROT.target || present.includes(target),
      )}
    {/each}
  </nav>
</div>

<style>
  .places {
    display: grid;
    align-content: start;
    gap: 6px;
    padding: 4px 0 10px;
  }
  nav {
    display: flex;
    gap: 6px;
    padding: 0 12px;
    overflow-x: auto;
    scrollbar-width: none;
  }
  button {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    max-width: 200px;
    min-height: 44px;
    padding: 0 14px 0 8px;
    border-radius: 22px;
    outline-offset: -2px;
    background: var(--card);
    font-weight: 600;
    transition: background 0.15s;
  }
  .away {
    background: none;
    box-shadow: inset 0 0 0 1px var(--line);
    color: var(--muted);
  }
  [aria-current='true'] {
    background: var(--accent);
    color: #fff;
  }
  i {
    flex: none;
    width: 28px;
    border-radius: 50%;
    background: #ffffff1f;
    font-style: normal;
    line-height: 28px;
  }
  b {
    flex: none;
    min-width: 22px;
    padding: 0 6px;
    border-radius: 11px;
    background: #ff5fa2;
    color: var(--night);
    font-size: 0.8125rem;
    line-height: 22px;
  }
  @media (orientation: landscape) and (min-width: 520px) {
    .places {
      gap: 14px;
      width: 210px;
      overflow-y: auto;
    }
    nav {
      flex-direction: column;
      overflow: visible;
    }
  }
</style>
