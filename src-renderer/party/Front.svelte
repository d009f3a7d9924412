<script lang="ts">
  import type { Lobby } from '#shared/contract/lobby.ts';
  import { Guest } from './guest.svelte.ts';
  import LobbyView from './lobby/LobbyView.svelte';
  import Welcome from './door/Welcome.svelte';
  import { fetchLobby } from './site.ts';
  import TableView from './table/TableView.svelte';
  import Farewell from './ui/Farewell.svelte';

  const POLL_MS = 2000;

  const guest = new Guest();
  let lobby = $state.raw<Lobby>();
  let isOff = $state(false);
  let isRenaming = $state(false);

  $effect(() => {
    if (guest.table || guest.dismissal) return;
    let isCurrent = true;
    async function poll(): Promise<void> {
      if (!isCurrent) return;
      try {
        if (!document.hidden) isOff = (lobby = await fetchLobby()) === undefined;
      } catch {
        // The guest's own connection tells of an outage.
      }
      setTimeout(poll, POLL_MS);
    }
    void poll();
    return () => (isCurrent = false);
  });

  function rename(name: string): void {
    guest.rename(name);
    isRenaming = false;
  }
</script>

<svelte:head><title>{lobby?.brand || 'Partyline'}</title></svelte:head>

{#if guest.dismissal}
  <Farewell
    title={guest.dismissal === 'banned'
      ? 'You were banned from the party'
      : 'You were removed from the party'}
  >
    <p>The person who runs it disconnected you. Have a word with them before you come back.</p>
    <button class="button quiet" onclick={() => guest.comeBack()}>Join again</button>
  </Farewell>
{:else if guest.table}
  {#key guest.table}<TableView {guest} table={guest.table} />{/key}
{:else if isOff}
  <Farewell title="The party page is turned off">
    <p>It will be back here if it is turned on again.</p>
  </Farewell>
{:else if !guest.name || isRenaming}
  <Welcome {lobby} name={guest.name} onname={rename} />
{:else}
  <LobbyView {guest} {lobby} onrename={() => (isRenaming = true)} />
{/if}
