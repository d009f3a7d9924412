<script lang="ts">
  import type { RoomView } from '#shared/contract/rooms.ts';
  import { formatNumber } from '#shared/text.ts';
  import Room from './Room.svelte';

  const AT_A_TIME = 4;

  const { service, rooms }: { service: string; rooms: readonly RoomView[] } = $props();
  let shown = $state(AT_A_TIME);
</script>

{#if rooms.length === 0}
  <p class="none muted small">Nobody is here yet. Games and rooms appear here, live.</p>
{:else}
  <div class="rooms">
    {#each rooms.slice(0, shown) as room (room.id)}<Room {service} {room} />{/each}
  </div>
  {#if rooms.length > shown}
    <button class="button" onclick={() => (shown += AT_A_TIME)}>
      Show more ({formatNumber(rooms.length - shown)} left)
    </button>
  {/if}
{/if}

<style>
  .none {
    padding: 12px 16px;
    border: 1px dashed var(--line-strong);
    border-radius: 12px;
  }

  .rooms {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(300px, 1fr));
    gap: 12px;
  }
</style>
