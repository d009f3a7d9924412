<script lang="ts">
  import {
    invitationOf,
    openGames,
    shortInvitation,
    writtenInvitation,
  } from '#shared/contract/invitation.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import CopyButton from '../ui/CopyButton.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NetworkDetails from '../network/NetworkDetails.svelte';
  import GameDirections from './GameDirections.svelte';
  import QrCode from './QrCode.svelte';

  const { onhelp }: { onhelp: () => void } = $props();
  const host = useHost();
  const { page, securePage, isLocalOnly } = $derived(invitationOf(host.overview, host.settings));
  const games = $derived(openGames(host.about.services, host.overview, host.settings));
  const shared = $derived(shortInvitation(host.about.services, host.overview, host.settings));
  const text = $derived(writtenInvitation(host.about.services, host.overview, host.settings));
  const shown = $derived(shared.replace(/^http:\/\/|\/$/g, ''));
  let dialog: 'details' | 'code' | 'games' | undefined = $state();
</script>

<section class="card" aria-label="Tell your friends">
  <div class="banner">
    <div class="grow">
      <h2>Tell your friends to {page ? 'scan the code, or open' : 'connect to'}</h2>
      <p class="address" class:long={shown.length > 21}>{shown}</p>
      <div class="row">
        <CopyButton text={shared} look="primary" />
        <CopyButton {text} label="Copy invitation" icon="letter" />
      </div>
      {#if securePage}<p class="secure">Or, encrypted: <strong>{securePage}</strong></p>{/if}
    </div>
    <button class="code" title="Show it larger" onclick={() => (dialog = 'code')}>
      <QrCode text={shared} />
    </button>
  </div>
  <div class="row foot">
    <div class="row grow">
      {#if isLocalOnly}
        <span class="tag tinted-warning">Works on this computer only</span>
      {:else}
        <p class="muted">They must be on your Wi-Fi or network.</p>
      {/if}
    </div>
    {#if games.length > 0}
      <button class="button quiet" onclick={() => (dialog = 'games')}>In a game</button>
    {/if}
    <button class="button quiet" onclick={() => (dialog = 'details')}>Details</button>
    <button class="button quiet" onclick={onhelp}>Friends can't connect?</button>
  </div>
</section>

{#if dialog === 'details'}
  <Dialog title="Addresses and ports" wide onclose={() => (dialog = undefined)}><NetworkDetails /></Dialog>
{:else if dialog === 'games'}
  <Dialog title="What to type in a game" wide onclose={() => (dialog = undefined)}>
    <GameDirections {games} />
  </Dialog>
{:else if dialog === 'code'}
  <Dialog title={shown} onclose={() => (dialog = undefined)}><QrCode text={shared} /></Dialog>
{/if}

<style>
  section {
    padding: 0;
    border: 0;
    container-type: inline-size;
  }

  .banner {
    display: flex;
    align-items: center;
    gap: 24px;
    padding: 22px 22px 22px 28px;
    border-radius: var(--radius) var(--radius) 0 0;
    background: linear-gradient(115deg, var(--accent), #4a27d4);
    color: #ffffff;
  }

  .banner :global(button:not(dialog *)) {
    outline-color: #ffffff;
  }

  .banner .row > :global(.button) {
    border-color: #ffffff70;
    background: none;
    color: #ffffff;

    &:hover {
      background: #00000026;
    }

    &:global(.primary) {
      background: #ffffff;
      color: #4a27d4;
    }
  }

  h2 {
    font-size: 15px;
    font-weight: 500;
  }

  .address {
    margin: 2px 0 16px;
    font-size: clamp(20px, 5.4cqw, 44px);
    font-weight: 700;
    letter-spacing: -0.025em;
    line-height: 1.2;
    user-select: all;
  }

  .long {
    font-size: 24px;
    overflow-wrap: anywhere;
  }

  .code {
    flex: none;
    width: 148px;
    border-radius: 14px;
    cursor: zoom-in;
  }

  .foot {
    gap: 2px;
    padding: 8px 14px 8px 27px;
    border: 1px solid var(--line);
    border-top: 0;
    border-radius: 0 0 var(--radius) var(--radius);
  }

  .secure {
    margin-top: 14px;
    overflow-wrap: anywhere;
  }

  strong {
    user-select: all;
  }
</style>
