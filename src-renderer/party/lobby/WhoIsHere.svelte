<script lang="ts">
  import type { Lobby } from '#shared/contract/lobby.ts';
  import Avatar from '../ui/Avatar.svelte';

  let { lobby, myId }: { lobby: Lobby; myId: string } = $props();

  const others = $derived(lobby.guests.filter(({ id }) => id !== myId));
  const unnamed = $derived(lobby.guestCount - lobby.guests.length);
</script>

{#if others.length > 0}
  <!-- A keyboard must be able to scroll it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <ul aria-label="Who is here" tabindex="0">
    {#each others as { id, name, color, isAway } (id)}
      <li>
        <Avatar {name} {color} {isAway} size={42} />
        <bdi class="one-line">{name}</bdi>
        {#if isAway}<span class="unseen">Away</span>{/if}
      </li>
    {/each}
    {#if unnamed > 0}<li class="more">and {unnamed} more</li>{/if}
  </ul>
{:else}
  <p class="muted">You are the first here. Friends will appear as they join.</p>
{/if}

<style>
  ul {
    display: flex;
    gap: 2px;
    margin: 0 -16px;
    padding: 0 9px;
    overflow-x: auto;
    scrollbar-width: none;
  }
  li {
    position: relative;
    display: grid;
    flex: none;
    justify-items: center;
    gap: 3px;
    width: 56px;
    color: var(--muted);
    font-size: 0.75rem;
    text-align: center;
  }
  bdi {
    max-width: 100%;
  }
  .more {
    align-self: center;
  }
</style>
