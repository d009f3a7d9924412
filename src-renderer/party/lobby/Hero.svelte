<script lang="ts">
  import type { Snippet } from 'svelte';
  import logo from '../../../assets/icon.svg';
  import type { Lobby } from '#shared/contract/lobby.ts';

  let { lobby, children }: { lobby: Lobby | undefined; children?: Snippet } = $props();
</script>

<header class="stack">
  <div class="top">
    <img src={logo} alt="" width={children ? 44 : 72} height={children ? 44 : 72} />
    {@render children?.()}
  </div>
  <h1 dir="auto">{lobby?.brand || 'Partyline'}</h1>
  {#if lobby?.welcome}<p dir="auto">{lobby.welcome}</p>{/if}
</header>

<style>
  header {
    gap: 8px;
  }
  .top {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 24px;
    margin-bottom: 8px;
  }
  h1 {
    font-size: 2rem;
    font-weight: 800;
  }
  p {
    color: var(--muted);
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
</style>
