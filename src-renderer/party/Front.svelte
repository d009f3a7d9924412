<script lang="ts">
  import { onMount } from 'svelte';
  import type { Greeting } from '#shared/contract/guests.ts';
  import type { News } from './door/news.svelte.ts';
  import type { Presence } from './door/presence.svelte.ts';
  import TurnedOff from './door/TurnedOff.svelte';
  import Welcome from './door/Welcome.svelte';
  import LobbyView from './lobby/LobbyView.svelte';
  import GroupView from './table/GroupView.svelte';
  import { Seat } from './table/seat.svelte.ts';
  import TableView from './table/TableView.svelte';
  import { Visit } from './table/visit.svelte.ts';
  import Toast from './ui/Toast.svelte';
  import { RECONNECTING } from './words.ts';

  /** A table needs the news only for the shelf and the standings. */
  const POLL_AT_A_TABLE_MS = 10_000;

  let { me, presence, news }: { me: Greeting; presence: Presence; news: News } = $props();
  let isRenaming = $state(false);

  const visit = new Visit(() => news.refresh());
  onMount(() => visit.begin(me.table));
  $effect(() => news.follow(visit.room && POLL_AT_A_TABLE_MS));

  function rename(name: string): void {
    presence.rename(name);
    isRenaming = false;
  }
</script>

{#if visit.room}
  {#key visit.room}
    {#if visit.room instanceof Seat}
      <TableView seat={visit.room} {news} onleave={() => visit.leave()} />
    {:else}
      <GroupView group={visit.room} onleave={() => visit.leave()} />
    {/if}
  {/key}
{:else if news.isOff}
  <TurnedOff />
{:else if isRenaming}
  <Welcome lobby={news.lobby} name={presence.name} onname={rename} />
{:else}
  {#if news.lobby && !visit.isReturning}
    <LobbyView {me} lobby={news.lobby} {visit} onrename={() => (isRenaming = true)} />
  {/if}
  {#if visit.problem && visit.wantsPinFor === undefined}
    <Toast text={visit.problem} onclose={() => visit.giveUp()} />
  {:else if presence.trouble}
    <Toast text={RECONNECTING} />
  {/if}
{/if}
