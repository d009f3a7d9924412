<script lang="ts">
  import { playerTone } from '#shared/contract/rooms.ts';
  import Icon from './Icon.svelte';
  import { initialOf } from './wording.ts';

  const { id, name }: { id: number; name: string } = $props();
</script>

<span class="badge toned" style:--tone="var(--tone-{playerTone(id - 1)})" aria-hidden="true">
  {#if name === `Player ${id}`}<Icon name="player" size={16} />{:else}{initialOf(name)}{/if}
</span>

<style>
  span {
    overflow: hidden;
    font-size: 13px;
    font-weight: 600;
  }
</style>
