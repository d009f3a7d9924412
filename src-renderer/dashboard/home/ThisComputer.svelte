<script lang="ts">
  import { invitationOf } from '#shared/contract/invitation.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import Icon from '../ui/Icon.svelte';
  import Notice from '../ui/Notice.svelte';

  const host = useHost();
  const { page } = $derived(invitationOf(host.overview, host.settings));
</script>

{#if page}
  <div class="row">
    <a class="button" href={page} target="_blank"><Icon name="game" size={16} />Join the party</a>
    <p class="muted small">You can play too. It opens in your browser.</p>
  </div>
{/if}
{#if host.overview.isOnBattery}
  <Notice
    tone="warning"
    text="This computer is on battery. Plug it in and keep its lid open: if it sleeps, everyone is cut off."
  />
{/if}
