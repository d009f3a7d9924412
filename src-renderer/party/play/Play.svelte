<script lang="ts">
  import { onMount } from 'svelte';
  import type { GuestView } from '#shared/contract/guests.ts';
  import Icon from '../ui/Icon.svelte';
  import { ICONS } from '../ui/icons.ts';
  import { entryFor } from './catalogue.ts';
  import { Frame } from './frame.svelte.ts';
  import { loadGame, type Game } from './game.ts';
  import MuteSwitch from './MuteSwitch.svelte';
  import './night.css';
  import Playing from './Playing.svelte';
  import PromptCard from './PromptCard.svelte';
  import Rules from './Rules.svelte';
  import { knownRules } from './known-rules.ts';
  import Scores from './Scores.svelte';
  import type { Prompt } from './types.ts';

  const HELP = 'M9 9a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1.2-1.5 2.4M12 18v.1';
  const MISSING: Prompt = {
    title: 'There is no such game',
    actions: [{ label: 'See the games', run: () => location.assign('/') }],
  };
  const UNREACHED: Prompt = {
    title: 'The game did not load',
    note: 'Check that you are on the party’s Wi-Fi.',
    actions: [{ label: 'Try again', run: () => location.reload() }],
  };

  let { id, me }: { id: string; me: GuestView } = $props();
  let loaded = $state.raw<{ game: Game; frame: Frame }>();
  let failure = $state.raw<Prompt>();
  /** Nobody is put into a game while they are still reading how it goes. */
  let knowsRules = $state(false);
  let wantsRules = $state(false);

  onMount(async () => {
    knowsRules = knownRules.has(id);
    try {
      const game = await loadGame(id);
      if (game) loaded = { game, frame: new Frame(id, me, game.controls) };
      else failure = MISSING;
    } catch {
      failure = UNREACHED;
    }
  });

  function closeRules(): void {
    knownRules.add(id);
    knowsRules = true;
    wantsRules = false;
  }
</script>

<main class="night">
  <header>
    <a class="round" href="/" aria-label="Back to the lobby"><Icon path={ICONS.left} /></a>
    <div class="title">
      <h1 class="one-line">{entryFor(id)?.title ?? 'Partyline'}</h1>
      <p class="one-line" role="status">{loaded?.frame.status}</p>
    </div>
    <div class="scores">
      {#if loaded?.frame.scores.length}<Scores players={loaded.frame.scores} />{/if}
    </div>
    <button class="round" aria-label="How to play" onclick={() => (wantsRules = !wantsRules)}>
      <Icon path={HELP} size={26} />
    </button>
    <MuteSwitch />
  </header>
  <div class="floor">
    {#if failure}
      <PromptCard prompt={failure} />
    {:else if loaded}
      {#if knowsRules}<Playing {...loaded} />{:else}<img src={entryFor(id)?.picture} alt="" />{/if}
      {#if wantsRules || !knowsRules}<Rules game={loaded.game} ondone={closeRules} />{/if}
    {/if}
  </div>
</main>

<style>
  main {
    position: fixed;
    inset: 0;
    display: flex;
    flex-direction: column;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
      env(safe-area-inset-left);
    overscroll-behavior: none;
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    padding: 0 4px;
  }
  .title {
    flex: 1 1 0;
    min-width: 0;
  }
  h1 {
    font-size: 1rem;
  }
  p {
    color: var(--muted);
    font-size: 0.8125rem;
  }
  .scores {
    order: 1;
    width: 100%;
  }
  .scores:has(:global(ul)) {
    padding-bottom: 6px;
  }
  .floor {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: hidden;
  }
  img {
    position: absolute;
    width: 100%;
    height: 100%;
    object-fit: cover;
    filter: blur(14px);
  }
  @media (orientation: landscape) {
    .scores,
    .scores:has(:global(ul)) {
      order: 0;
      width: auto;
      max-width: 62%;
      padding: 0;
    }
  }
</style>
