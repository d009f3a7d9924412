<script lang="ts">
  import Chips from '../fields/Chips.svelte';
  import Labelled from '../fields/Labelled.svelte';
  import { useHost } from '../link/host-view.svelte.ts';

  const host = useHost();
  const chips = $derived(
    host.settings.nicknames.map(({ address, name }) => ({
      text: name,
      note: address,
      removal: `Forget the nickname ${name}`,
      remove: () => host.attempt({ type: 'nickname', address, name: '' }),
    })),
  );
</script>

<Labelled label="Nicknames" help="Your own names for devices.">
  <Chips {chips} empty="Those that you give on the Players page appear here." />
</Labelled>
