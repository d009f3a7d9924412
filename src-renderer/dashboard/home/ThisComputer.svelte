<script lang="ts">
  import { ownBigScreen } from '#shared/contract/big-screen.ts';
  import { invitationOf } from '#shared/contract/invitation.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import ScreenDialog from '../screen/ScreenDialog.svelte';
  import Icon from '../ui/Icon.svelte';
  import Notice from '../ui/Notice.svelte';

  const host = useHost();
  const { page } = $derived(invitationOf(host.overview, host.settings));
  const bigScreen = $derived(ownBigScreen(host.overview, host.settings));
  let isChoosing = $state(false);
</script>

{#if page}
  <div class="row">
    <a class="button" href={page} target="_blank"><Icon name="game" size={16} />Join the party</a>
    {#if bigScreen}
      <a class="button" href={bigScreen} target="_blank">
        <Icon name="screen" size={16} />Show on a big screen
      </a>
    {/if}
    <button class="button quiet" onclick={() => (isChoosing = true)}>Choose what the screen shows</button>
  </div>
  {#if isChoosing}<ScreenDialog {page} onclose={() => (isChoosing = false)} />{/if}
{/if}
{#if host.overview.isOnBattery}
  <Notice
    tone="warning"
    text="This computer is on battery. Plug it in and keep its lid open: if it sleeps, everyone is cut off."
  />
{/if}
