<script lang="ts">
  import { onMount } from 'svelte';
  import { BUILT_IN, type ListedTable, type Lobby } from '#shared/contract/lobby.ts';
  import { plural } from '#shared/text.ts';
  import { UrpError } from '#shared/urp/client/index.ts';
  import type { Guest } from '../guest.svelte.ts';
  import { inviteIn, pastime, type Invite, type Pastime } from '../seat.ts';
  import Avatar from '../ui/Avatar.svelte';
  import Icon from '../ui/Icon.svelte';
  import { ICONS } from '../ui/icons.ts';
  import Notice from '../ui/Notice.svelte';
  import { problemFor, problemWith, TITLES } from '../words.ts';
  import Hero from './Hero.svelte';
  import PinSheet from './PinSheet.svelte';
  import Row from './Row.svelte';
  import { gamesOn } from './shelf.ts';
  import StartSheet from './StartSheet.svelte';
  import TrailsCard from './TrailsCard.svelte';

  let { guest, lobby, onrename }: { guest: Guest; lobby: Lobby | undefined; onrename: () => void } = $props();
  let starting = $state<Pastime>();
  let needsPin = $state.raw<Invite>();
  let code = $state('');
  let problem = $state('');
  let isJoining = false;

  const games = $derived(gamesOn(lobby?.games ?? []));
  const tables = $derived((lobby?.tables ?? []).filter((table) => pastimeOf(table) ?? urlOf(table)));

  function pastimeOf({ game }: ListedTable): Pastime | undefined {
    return pastime.options.find((option) => BUILT_IN[option] === game);
  }

  function urlOf({ game, gid }: ListedTable): string | undefined {
    const url = games.find(({ name }) => name === game)?.url;
    return url && `${url}#${gid}`;
  }

  function detailOf(table: ListedTable): string {
    const builtIn = pastimeOf(table);
    return `${builtIn ? TITLES[builtIn] : table.game} · ${table.isFull ? 'Full' : plural(table.players, 'player')}`;
  }

  async function join(invite: Invite, pin?: number): Promise<void> {
    if (isJoining) return;
    isJoining = true;
    problem = '';
    try {
      await guest.join(invite, pin ?? 0);
    } catch (error) {
      const wantsPin = pin === undefined && error instanceof UrpError && error.code === 'wrong-password';
      if (wantsPin) needsPin = invite;
      else problem = problemWith(error);
    }
    isJoining = false;
  }

  function choose(table: ListedTable): void {
    const invite = { gid: table.gid, pastime: pastimeOf(table) };
    problem = '';
    if (table.hasPin) needsPin = invite;
    else void join(invite);
  }

  function joinByCode(event: SubmitEvent): void {
    event.preventDefault();
    const gid = Number(code.replace(/\s/g, ''));
    const listed = tables.find((table) => table.gid === gid);
    const elsewhere = listed && urlOf(listed);
    if (elsewhere) location.assign(elsewhere);
    else void join({ gid });
  }

  function followLink(): void {
    const invite = inviteIn(location.hash);
    if (invite) void join(invite);
  }
  onMount(followLink);
</script>

<svelte:window onhashchange={followLink} />

{#snippet arrow()}<Icon path={ICONS.right} size={18} />{/snippet}
{#snippet tile(path: string)}<span class="tile"><Icon {path} /></span>{/snippet}

<main>
  {#if guest.trouble}<Notice text={problemFor(guest.trouble)} />{/if}
  <div class="stack page">
    <Hero {lobby}>
      <button class="me" aria-label="{guest.name}: change your name" onclick={onrename}>
        <Avatar name={guest.name} /><span class="one-line">{guest.name}</span>
      </button>
    </Hero>

    <section class="stack">
      <h2>Open tables</h2>
      {#if tables.length > 0}
        <ul class="stack">
          {#each tables as table (table.gid)}
            <Row
              title="{table.host}’s table"
              detail={detailOf(table)}
              href={urlOf(table)}
              onclick={() => choose(table)}
            >
              {#snippet start()}<Avatar name={table.host} size={42} />{/snippet}
              {#snippet end()}
                {#if table.hasPin}<Icon path={ICONS.lock} size={18} /><span class="unseen">
                    Has a PIN
                  </span>{/if}
                {@render arrow()}
              {/snippet}
            </Row>
          {/each}
        </ul>
      {:else}
        <p class="muted">None yet. Pick a game below to start one.</p>
      {/if}
      <form onsubmit={joinByCode}>
        <input
          class="field"
          aria-label="Table code"
          placeholder="Have a table code?"
          bind:value={code}
          inputmode="numeric"
          pattern="\s*\d[\d\s]*"
          autocomplete="off"
          required
        />
        <button class="button quiet">Join</button>
      </form>
      {#if problem && !needsPin}<p class="problem" role="alert">{problem}</p>{/if}
    </section>

    <section class="stack">
      <h2>Start something</h2>
      <ul class="stack">
        <TrailsCard onclick={() => (starting = 'trails')} />
        <Row
          title="Chat"
          detail="Talk, and pass photos and files"
          onclick={() => (starting = 'chat')}
          end={arrow}
        >
          {#snippet start()}{@render tile(ICONS.chat)}{/snippet}
        </Row>
        {#each games as { name, url, isExample } (name)}
          <Row
            title={name}
            detail={isExample ? 'The fastest finger scores' : 'From the games shelf'}
            href={url}
            end={arrow}
          >
            {#snippet start()}{@render tile(isExample ? ICONS.dot : ICONS.game)}{/snippet}
          </Row>
        {/each}
      </ul>
    </section>
  </div>

  {#if starting}<StartSheet {guest} pastime={starting} onclose={() => (starting = undefined)} />{/if}
  {#if needsPin}
    {@const invite = needsPin}
    <PinSheet
      {problem}
      onpin={(pin) => join(invite, pin)}
      onclose={() => ([needsPin, problem] = [undefined, ''])}
    />
  {/if}
</main>

<style>
  .page {
    gap: 24px;
    max-width: 480px;
    margin: auto;
    padding: 16px 16px 40px;
  }
  section,
  ul {
    gap: 10px;
  }
  h2 {
    font-size: 1.125rem;
  }
  form {
    display: flex;
    gap: 8px;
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
  .tile {
    display: grid;
    flex: none;
    place-items: center;
    width: 42px;
    height: 42px;
    border-radius: 12px;
    background: var(--accent-wash);
  }
</style>
