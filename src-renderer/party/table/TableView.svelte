<script lang="ts">
  import { untrack } from 'svelte';
  import { BUILT_IN } from '#shared/contract/lobby.ts';
  import type { News } from '../door/news.svelte.ts';
  import { pastimeOf } from '../lobby/pastimes.ts';
  import Icon from '../ui/Icon.svelte';
  import { ICONS } from '../ui/icons.ts';
  import Lazy from '../ui/Lazy.svelte';
  import Sheet from '../ui/Sheet.svelte';
  import ChatView from './ChatView.svelte';
  import Elsewhere from './Elsewhere.svelte';
  import GamePicker from './GamePicker.svelte';
  import InviteSheet from './InviteSheet.svelte';
  import type { Seat } from './seat.svelte.ts';
  import TableFrame from './TableFrame.svelte';

  let { seat, news, onleave }: { seat: Seat; news: News; onleave: () => void } = $props();
  let sheet = $state<'invite' | 'games'>();
  let lastRead = $state(untrack(() => seat.lines.at(-1)?.number ?? 0));

  const game = $derived(seat.facts.game);
  const pastime = $derived(pastimeOf(game, news.lobby));
  // The guest's own choice holds until the table moves on.
  let tab = $derived(game === BUILT_IN.chat ? 'Chat' : 'Game');
  const unread = $derived(
    seat.lines.filter(({ number, from }) => number > lastRead && from.id !== seat.myId).length,
  );

  $effect(() => {
    if (tab === 'Chat') lastRead = seat.lines.at(-1)?.number ?? 0;
  });

  function offerToReferee(): () => void {
    const { sitting } = untrack(() => seat);
    sitting.attend({ mayReferee: true });
    return () => sitting.attend({ mayReferee: false });
  }

  function pick(picked: string): void {
    sheet = undefined;
    if (picked === game) tab = game === BUILT_IN.chat ? 'Chat' : 'Game';
    else seat.pick(picked);
  }
</script>

<TableFrame room={seat} isDark={tab === 'Game'} {onleave}>
  {#snippet bar()}
    <div class="tabs">
      {#each ['Game', 'Chat'] as name (name)}
        <button aria-pressed={tab === name} onclick={() => (tab = name)}>
          {name}
          {#if name === 'Chat' && unread > 0}
            <span class="badge">{unread} <span class="unseen">unread</span></span>
          {/if}
        </button>
      {/each}
    </div>
    <button class="round" aria-label="Change the game" onclick={() => (sheet = 'games')}>
      <Icon path={ICONS.games} size={20} />
    </button>
    <button class="people" onclick={() => (sheet = 'invite')}>
      <Icon path={ICONS.invite} size={20} />
      <span class="unseen">Invite. At the table:</span>
      {seat.players.length + seat.facts.programs.length}
    </button>
  {/snippet}

  <!-- The game runs on behind the chat, at its full size. -->
  <div class="pane" inert={tab !== 'Game'}>
    {#key game}
      {#if pastime.load}
        <Lazy load={pastime.load} props={{ table: seat.sitting }}>
          <span hidden {@attach offerToReferee}></span>
        </Lazy>
      {:else if game === BUILT_IN.chat}
        <div class="choosing stack">
          <h2>What shall we play?</h2>
          {#if tab === 'Game'}<GamePicker {seat} {news} onpick={pick} />{/if}
        </div>
      {:else if news.lobby}
        <Elsewhere {seat} {news} {pastime} onchange={() => (sheet = 'games')} />
      {/if}
    {/key}
  </div>
  <div class="pane" inert={tab !== 'Chat'}>
    <ChatView room={seat} uploads={seat.uploads}>
      <p class="muted">
        Messages and files go to everyone at table <strong>{seat.code}</strong>, and are kept until it ends.
      </p>
      {#if seat.players.length === 1}
        <button class="button quiet" onclick={() => (sheet = 'invite')}>Invite friends</button>
      {/if}
    </ChatView>
  </div>

  {#if sheet === 'invite'}
    <InviteSheet {seat} onclose={() => (sheet = undefined)} />
  {:else if sheet === 'games'}
    <Sheet title="Change the game" onclose={() => (sheet = undefined)}>
      <GamePicker {seat} {news} onpick={pick} />
    </Sheet>
  {/if}
</TableFrame>

<style>
  .pane {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
  }
  .pane[inert] {
    visibility: hidden;
    opacity: 0;
  }
  .choosing {
    align-content: start;
    padding: 12px max(16px, 50% - 344px) 24px;
    overflow-y: auto;
  }
  .tabs {
    display: flex;
    margin: auto;
    padding: 3px;
    border-radius: 22px;
    background: var(--card);
    box-shadow: var(--shadow);
  }
  .tabs button {
    position: relative;
    min-width: 70px;
    height: 38px;
    border-radius: 19px;
    color: var(--muted);
    font-weight: 600;
  }
  .tabs [aria-pressed='true'] {
    background: var(--accent);
    color: #fff;
  }
  .badge {
    position: absolute;
    top: -3px;
    right: -3px;
    min-width: 20px;
    padding: 0 5px;
    border-radius: 10px;
    background: #d92664;
    color: #fff;
    font-size: 0.75rem;
    line-height: 20px;
  }
  .round,
  .people {
    color: var(--accent-text);
  }
  .people {
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
    height: 44px;
    padding: 0 12px;
    border-radius: 22px;
    background: var(--accent-wash);
    font-weight: 700;
  }
  @media (min-width: 540px) and (max-height: 480px) {
    .tabs {
      flex-direction: column;
    }
    .tabs button {
      min-width: 58px;
      height: 44px;
      font-size: 0.875rem;
    }
  }
</style>
