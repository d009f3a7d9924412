<script lang="ts">
  import type { OpenGame } from '#shared/contract/invitation.ts';
  import CopyButton from '../ui/CopyButton.svelte';

  const { games }: { games: readonly OpenGame[] } = $props();
</script>

{#each games as { title, ways } (title)}
  <div>
    <h3>{title}</h3>
    <ul class="divided" aria-label={title}>
      {#each ways as { client, typed } (client)}
        <li>
          <span class="muted">{client}</span>
          <code>{typed}</code>
          <CopyButton text={typed} label="Copy what to type for {client}" look="bare" />
        </li>
      {/each}
    </ul>
  </div>
{/each}
<p class="muted small">The <a href="#/games">Games page</a> says where to get each program.</p>

<style>
  li {
    display: grid;
    grid-template-columns: 180px 1fr auto;
    align-items: center;
    gap: 12px;
    min-height: 40px;
  }

  code {
    overflow-wrap: anywhere;
  }
</style>
