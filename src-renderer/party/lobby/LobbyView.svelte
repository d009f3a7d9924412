<script lang="ts">
  import type { GuestView } from '#shared/contract/guests.ts';
  import type { Lobby } from '#shared/contract/lobby.ts';
  import type { Visit } from '../table/visit.svelte.ts';
  import Avatar from '../ui/Avatar.svelte';
  import Cards from './Cards.svelte';
  import Hero from './Hero.svelte';
  import OpenTables from './OpenTables.svelte';
  import { CHAT, servicesOf, shelfOf, TABLE_GAMES, type Pastime } from './pastimes.ts';
  import PinSheet from './PinSheet.svelte';
  import Standings from './Standings.svelte';
  import StartSheet from './StartSheet.svelte';
  import WhoIsHere from './WhoIsHere.svelte';

  let { me, lobby, visit, onrename }: { me: GuestView; lobby: Lobby; visit: Visit; onrename: () => void } =
    $props();
  let starting = $state.raw<Pastime>();
  let code = $state('');

  const services = $derived(servicesOf(lobby));

  function joinByCode(event: SubmitEvent): void {
    event.preventDefault();
    void visit.join(Number(code.replace(/\s/g, '')));
  }
</script>

<main class="stack">
  <div class="stack">
    <Hero {lobby}>
      <button class="me" aria-label="{me.name}: change your name" onclick={onrename}>
        <Avatar name={me.name} color={me.color} /><bdi class="one-line">{me.name}</bdi>
      </button>
    </Hero>
    <WhoIsHere {lobby} myId={me.id} />
  </div>
  <OpenTables {lobby} />

  <section class="stack">
    <h2>Start a table</h2>
    <Cards pastimes={[...TABLE_GAMES, CHAT]} onpick={(pastime) => (starting = pastime)} />
    <form onsubmit={joinByCode}>
      <input
        class="field"
        aria-label="Table code"
        placeholder="Have a table code?"
        bind:value={code}
        inputmode="numeric"
        pattern="\s*(\d\s*){'{1,10}'}"
        autocomplete="off"
        required
      />
      <button class="button quiet">Join</button>
    </form>
  </section>
  <Standings standings={lobby.standings} myId={me.id} />
  {#if services.length > 0}
    <section class="stack">
      <h2>Jump right in</h2>
      <Cards pastimes={services} />
    </section>
  {/if}
  <section class="stack">
    <h2>From the shelf</h2>
    <Cards pastimes={shelfOf(lobby)} />
  </section>

  {#if starting}<StartSheet {visit} pastime={starting} onclose={() => (starting = undefined)} />{/if}
  {#if visit.wantsPinFor !== undefined}<PinSheet {visit} code={visit.wantsPinFor} />{/if}
</main>

<style>
  main {
    gap: 26px;
    max-width: 920px;
    margin: auto;
    padding: 16px 16px 48px;
  }
  form {
    display: flex;
    gap: 8px;
    max-width: 480px;
  }
  .me {
    display: flex;
    align-items: center;
    gap: 8px;
    min-width: 0;
    padding: 6px 14px 6px 6px;
    border-radius: 22px;
    background: var(--card);
    box-shadow: var(--shadow);
    font-weight: 600;
  }
</style>
