<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** A row that only holds its place has no buttons, so that a late click does nothing. */
    isGone: boolean;
    goneWord?: string;
    children: Snippet;
  }

  const { isGone, goneWord = 'Left', children }: Props = $props();
</script>

<td>
  <div>
    {#if isGone}<span class="tag">{goneWord}</span>{:else}{@render children()}{/if}
  </div>
</td>

<style>
  div {
    display: flex;
    justify-content: flex-end;
  }
</style>
