<script lang="ts">
  import type { ServiceStatus } from '#shared/contract/snapshot.ts';
  import { plural } from '#shared/text.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import { questions } from '../ui/questions.svelte.ts';

  const { services }: { services: readonly ServiceStatus[] } = $props();
  const host = useHost();
  const titles = $derived(new Intl.ListFormat('en').format(services.map(({ id }) => host.titleOf(id))));

  async function restart(): Promise<void> {
    const ids = services.map(({ id }) => id);
    const users = services.reduce((sum, service) => sum + service.users, 0);
    const text = `${plural(users, 'player')} will be disconnected.`;
    if (
      users > 0 &&
      !(await questions.confirm({ title: `Restart ${titles}?`, text, action: 'Restart anyway' }))
    )
      return;
    for (const service of ids) await host.attempt({ type: 'restart-service', service });
  }
</script>

<div role="status">
  <Notice tone="warning" text="Your change is saved, and needs a restart of {titles} to apply.">
    <button class="button" onclick={restart}>Restart now</button>
  </Notice>
</div>
