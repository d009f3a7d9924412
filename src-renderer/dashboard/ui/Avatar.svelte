<script lang="ts">
  import type { Person } from '#shared/contract/names.ts';
  import { playerTone } from '#shared/contract/rooms.ts';
  import Icon from './Icon.svelte';
  import { initialOf } from './wording.ts';

  const { id, name, guest }: { id: number; name: string; guest?: Person['guest'] } = $props();
</script>

<span
  class={['badge', guest ? 'guest' : 'toned', { away: guest?.isAway }]}
  style:--tone={guest?.color ?? `var(--tone-${playerTone(id - 1)})`}
  aria-hidden="true"
>
  {#if name === `Player ${id}`}<Icon name="player" size={16} />{:else}{initialOf(name)}{/if}
</span>

<style>
  span {
    overflow: hidden;
    font-size: 13px;
    font-weight: 600;
  }

  /* A guest's own colour is always light. */
  .guest {
    background: var(--tone);
    box-shadow: inset 0 0 0 1px #0000001a;
    color: #0f0b24;
  }

  .away {
    background: none;
    box-shadow: inset 0 0 0 2px var(--tone);
    color: inherit;
  }
</style>
