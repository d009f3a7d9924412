<script lang="ts">
  import { invitationOf } from '#shared/contract/invitation.ts';
  import type { ShelfEntry } from '#shared/contract/shelf.ts';
  import { fieldsUnder } from '../fields/catalogue.ts';
  import SettingRows from '../fields/SettingRows.svelte';
  import { useHost } from '../link/host-view.svelte.ts';
  import FileButton from '../ui/FileButton.svelte';
  import Icon from '../ui/Icon.svelte';
  import Notice from '../ui/Notice.svelte';
  import GameCard from './GameCard.svelte';
  import { gameIn } from './game-folder.ts';
  import SettingSwitch from './SettingSwitch.svelte';

  const PENDING_MS = 1000;

  const host = useHost();
  const isServed = $derived(!!invitationOf(host.overview, host.settings).page);
  let shelf: readonly ShelfEntry[] = $state.raw([]);
  const games = $derived(shelf.filter(({ state }) => state === 'offered'));
  let isAdding = $state(false);

  async function inspect(): Promise<void> {
    const reply = await host.send({ type: 'inspect-shelf' });
    if (reply.ok) shelf = reply.result;
  }

  async function add(files: [File, ...File[]]): Promise<void> {
    isAdding = true;
    try {
      const game = await gameIn(files);
      await host.attempt(game, `Added “${game.name}” to the party page.`);
      await inspect();
    } finally {
      isAdding = false;
    }
  }

  $effect(() => {
    if (!shelf.some(({ state }) => state === 'pending')) return;
    const timer = setTimeout(inspect, PENDING_MS);
    return () => clearTimeout(timer);
  });

  void inspect();
</script>

<!-- The operator comes back from the games folder, where anything may have changed. -->
<svelte:window onfocus={inspect} />

<GameCard
  title="Party page"
  summary="Guests open it on their phones to chat and play, with nothing to install."
  icon="phone"
  tone="p1"
  status={isServed ? 'On' : undefined}
>
  {#snippet control()}<SettingSwitch label="Party page" key="party.enabled" />{/snippet}
  {#if host.settings.party.enabled && !host.settings.services.urp?.enabled}
    <Notice tone="warning" text="The party page needs the relay, which is off.">
      <button
        class="button"
        onclick={() => host.attempt({ type: 'change-settings', values: { 'services.urp.enabled': true } })}
      >
        Turn it on
      </button>
    </Notice>
  {/if}
  <div class="divided">
    <SettingRows fields={fieldsUnder(host.about, 'party.welcome')} />
    <div class="row shelf">
      <div class="added">
        {#if isAdding}
          <p class="muted small">Adding the game…</p>
        {:else if games.length === 0}
          <p class="muted small">
            Games that you add appear here. A game is a web export, in a folder or a zip.
          </p>
        {:else}
          <ul class="row" aria-label="Added games">
            {#each games as { fileName, title } (fileName)}
              <li class="tag tinted-accent one-line">{title}</li>
            {/each}
          </ul>
        {/if}
      </div>
      <div class="row">
        <FileButton folder onpick={add}><Icon name="plus" size={16} />Add a game</FileButton>
        <FileButton accept=".zip" onpick={add}><Icon name="plus" size={16} />Add a zip</FileButton>
        <button class="button" onclick={() => host.attempt({ type: 'open-games-folder' })}>
          <Icon name="folder" size={16} />Open the games folder
        </button>
      </div>
    </div>
  </div>
  {#each shelf as { fileName, state, notes } (fileName)}
    {#if notes.length > 0}
      <Notice tone={state === 'pending' ? 'accent' : 'warning'} text={notes.join('\n')} />
    {/if}
  {/each}
</GameCard>

<style>
  .shelf {
    padding-top: 14px;
  }

  .added {
    flex: 1 1 200px;
    min-width: 0;
  }

  li {
    max-width: 100%;
    font-size: 13px;
  }
</style>
