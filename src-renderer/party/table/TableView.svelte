<script lang="ts">
  import type { Guest } from '../guest.svelte.ts';
  import { inviteIn, pastime } from '../seat.ts';
  import GameView from '../trails/GameView.svelte';
  import Icon from '../ui/Icon.svelte';
  import { ICONS } from '../ui/icons.ts';
  import Notice from '../ui/Notice.svelte';
  import Sheet from '../ui/Sheet.svelte';
  import { problemFor } from '../words.ts';
  import ChatView from './ChatView.svelte';
  import InviteSheet from './InviteSheet.svelte';
  import type { Table } from './table.svelte.ts';

  let { guest, table }: { guest: Guest; table: Table } = $props();
  let sheet = $state<'invite' | 'leave'>();
  let read = $state(0);

  const unread = $derived(table.chat.heard - read);
  $effect(() => {
    if (table.tab === 'chat') read = table.chat.heard;
  });

  function leave(): void {
    if (table.circle.me.isHost && table.circle.others.length > 0) sheet = 'leave';
    else guest.leave();
  }

  /** A link to another table was opened in this tab. The lobby follows it. */
  function followLink(): void {
    const { hash } = location;
    if (!inviteIn(hash) || inviteIn(hash)?.gid === table.seat.gid) return;
    guest.leave();
    history.replaceState(null, '', hash);
  }
</script>

<svelte:window onhashchange={followLink} />

<main class:night={table.tab === 'trails'}>
  <h1 class="unseen">Table {table.seat.gid}</h1>
  <div class="bar">
    <button class="round" aria-label="Leave the table" onclick={leave}><Icon path={ICONS.left} /></button>
    <div class="tabs">
      {#each pastime.options as tab (tab)}
        <button aria-pressed={table.tab === tab} onclick={() => table.show(tab)}>
          {tab === 'chat' ? 'Chat' : 'Game'}
          {#if tab === 'chat' && unread > 0}<span class="badge">
              {unread}<span class="unseen"> unread</span>
            </span>{/if}
        </button>
      {/each}
    </div>
    <button class="people" onclick={() => (sheet = 'invite')}>
      <Icon path={ICONS.invite} size={20} />
      <span class="unseen">Invite. At the table:</span>
      {table.circle.everyone.length}
    </button>
  </div>

  {#if guest.trouble || table.standing === 'returning'}
    <Notice text={problemFor(guest.trouble ?? 'connection-lost')} />
  {:else if table.standing === 'hostless'}
    <Notice
      text={table.lastHost
        ? `The host, ${table.lastHost}, has left. Wait for them, or take over.`
        : 'This table was closed.'}
    >
      <button class="button" onclick={() => guest.takeOver()}>Keep it going</button>
    </Notice>
  {:else if table.standing === 'removed' || table.standing === 'ended'}
    <Notice
      text={table.standing === 'removed'
        ? 'You were removed from this table.'
        : 'You are no longer at this table: its host has left, or it has no seat for you.'}
    >
      <button class="button" onclick={() => guest.leave()}>Find another</button>
    </Notice>
  {:else if table.tab === 'chat' && table.game.isUnderWay}
    <Notice text="Light Trails is on.">
      <button class="button" onclick={() => table.show('trails')}>Jump in</button>
    </Notice>
  {/if}

  <GameView {table} oninvite={() => (sheet = 'invite')} />
  <ChatView {table} oninvite={() => (sheet = 'invite')} />

  {#if sheet === 'invite'}
    <InviteSheet {table} onclose={() => (sheet = undefined)} />
  {:else if sheet === 'leave'}
    <Sheet title="Leave the table?" onclose={() => (sheet = undefined)}>
      <p>You are its host. The others will be told, and one of them can keep it going.</p>
      <button class="button" onclick={() => guest.leave()}>Leave</button>
    </Sheet>
  {/if}
</main>

<style>
  main {
    position: fixed;
    inset: 0;
    display: flex;
    flex-direction: column;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
      env(safe-area-inset-left);
    background: var(--page);
    color: var(--text);
  }
  /* Neon needs the dark, whatever the phone prefers. */
  .night {
    --page: var(--night);
    --card: #221b47;
    --line: #352c66;
    --text: #f4f2ff;
    --muted: #b4abdd;
    --accent-text: #c4b5ff;
    --accent-wash: #30266b;
    --danger: #ff8da1;
    --edge: #8177b8;
    --shadow: none;
  }
  .bar {
    display: grid;
    grid-template-columns: 1fr auto 1fr;
    align-items: center;
    width: 100%;
    max-width: 720px;
    margin: 0 auto;
    padding: 6px 10px 6px 4px;
  }
  .tabs {
    display: flex;
    padding: 3px;
    border-radius: 22px;
    background: var(--card);
    box-shadow: var(--shadow);
  }
  .tabs button {
    position: relative;
    min-width: 80px;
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
  .people {
    display: flex;
    align-items: center;
    justify-self: end;
    gap: 6px;
    height: 44px;
    padding: 0 14px;
    border-radius: 22px;
    background: var(--accent-wash);
    color: var(--accent-text);
    font-weight: 700;
  }
</style>
