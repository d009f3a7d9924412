<script lang="ts">
  import Icon from '../ui/Icon.svelte';

  interface Chip {
    readonly text: string;
    readonly note?: string;
    /** The name of the button that takes it away. */
    readonly removal: string;
    remove(): unknown;
  }

  const { chips, empty }: { chips: readonly Chip[]; empty: string } = $props();
</script>

{#if chips.length === 0}
  <p class="muted small">{empty}</p>
{:else}
  <ul class="row">
    {#each chips as { text, note, removal, remove }, index (index)}
      <li>
        <span>{text} <span class="muted small">{note}</span></span>
        <button class="button quiet" aria-label={removal} title={removal} onclick={remove}>
          <Icon name="cross" size={14} />
        </button>
      </li>
    {/each}
  </ul>
{/if}

<style>
  li {
    display: flex;
    align-items: center;
    gap: 2px;
    padding-left: 12px;
    border-radius: var(--radius-small);
    background: var(--sunken);
  }
</style>
