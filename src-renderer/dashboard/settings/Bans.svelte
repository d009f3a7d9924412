<script lang="ts">
  import AddBox from '../fields/AddBox.svelte';
  import Chips from '../fields/Chips.svelte';
  import Labelled from '../fields/Labelled.svelte';
  import { useHost } from '../link/host-view.svelte.ts';

  const UNTIL = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

  const host = useHost();
  let fault: string | undefined = $state();

  const chips = $derived(
    host.settings.access.bans
      .filter(({ until }) => !until || Date.parse(until) > Date.now())
      .map(({ address, until }) => ({
        text: address,
        note: until ? `until ${UNTIL.format(Date.parse(until))}` : 'for good',
        removal: `Lift the ban on ${address}`,
        remove: () => host.attempt({ type: 'unban', address }),
      })),
  );

  async function ban(address: string): Promise<string | undefined> {
    const reply = await host.send({ type: 'ban', address });
    fault = reply.ok ? undefined : reply.error;
    return fault;
  }
</script>

<Labelled label="Bans" help="These devices are removed and cannot come back." {fault}>
  {#snippet control(attributes)}
    <AddBox {...attributes} action="Ban" placeholder="An address or a range" onadd={ban} />
  {/snippet}
  <Chips {chips} empty="Nobody is banned. Devices that you ban appear here." />
</Labelled>
