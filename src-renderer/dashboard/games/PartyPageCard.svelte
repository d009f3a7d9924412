<script lang="ts">
  import { invitationOf } from '#shared/contract/invitation.ts';
  import { fieldsUnder } from '../fields/catalogue.ts';
  import SettingRows from '../fields/SettingRows.svelte';
  import { useHost } from '../link/host-view.svelte.ts';
  import FileButton from '../ui/FileButton.svelte';
  import Icon from '../ui/Icon.svelte';
  import Notice from '../ui/Notice.svelte';
  import GameCard from './GameCard.svelte';
  import { gameIn } from './game-folder.ts';

  const host = useHost();
  const isServed = $derived(!!invitationOf(host.overview, host.settings).page);
  let games: readonly string[] = $state.raw([]);
  let isAdding = $state(false);

  async function listGames(): Promise<void> {
    const reply = await host.send({ type: 'list-games' });
    if (reply.ok) games = reply.result;
  }

  async function add(files: [File, ...File[]]): Promise<void> {
    isAdding = true;
    try {
      const game = await gameIn(files);
      await host.attempt(game, `Added “${game.name}” to the party page.`);
      await listGames();
    } finally {
      isAdding = false;
    }
  }

  void listGames();
</script>

<!-- The operator comes back from the games folder, where anything may have changed. -->
<svelte:window onfocus={listGames} />

<GameCard
  title="Party page"
  summary="Guests open it on their phones to chat and play, with nothing to install."
  icon="phone"
  tone="p1"
  switchKey="party.enabled"
  status={isServed ? 'On' : undefined}
>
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
          <p class="muted small">Games that you add appear here. A game is a folder with an index.html.</p>
        {:else}
          <ul class="row" aria-label="Added games">
            {#each games as game (game)}<li class="tag tinted-accent one-line">{game}</li>{/each}
          </ul>
        {/if}
      </div>
      <div class="row">
        <FileButton folder onpick={add}><Icon name="plus" size={16} />Add a game</FileButton>
        <button class="button" onclick={() => host.attempt({ type: 'open-games-folder' })}>
          <Icon name="folder" size={16} />Open the games folder
        </button>
      </div>
    </div>
  </div>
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
