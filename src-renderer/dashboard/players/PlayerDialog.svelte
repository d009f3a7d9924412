<script lang="ts">
  import type { Names, Person } from '#shared/contract/names.ts';
  import type { Field } from '#shared/contract/fields.ts';
  import { formatBytes, plural } from '#shared/text.ts';
  import FieldRow from '../fields/FieldRow.svelte';
  import { useHost } from '../link/host-view.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';

  const NICKNAME: Field = {
    kind: 'text',
    key: 'nickname',
    label: 'Nickname',
    help: 'Your own name for this device. It is remembered, and only you see it.',
    maxBytes: 160,
    initial: '',
  };

  const { person, names, onclose }: { person: Person; names: Names; onclose: () => void } = $props();
  const host = useHost();
  const { id, address } = $derived(person);
  const onDevice = $derived(host.users?.filter((user) => user.address === address) ?? []);
  const live = $derived(onDevice.find((user) => user.id === id));

  async function rename(name: unknown): Promise<string | undefined> {
    const reply = await host.send({ type: 'nickname', address, name: String(name) });
    return reply.ok ? undefined : reply.error;
  }

  function ban(length: string, minutes?: number): void {
    void host.attempt({ type: 'ban', address, minutes }, `Banned ${address} ${length}.`);
    onclose();
  }
</script>

<Dialog title={names.of(person)} {onclose}>
  <dl class="facts">
    <dt>Address</dt>
    <dd>{address}</dd>
    <dt>Number (UID)</dt>
    <dd>{id}</dd>
    {#if live}
      <dt>Connection</dt>
      <dd>{live.via}</dd>
      <dt>Traffic</dt>
      <dd>{formatBytes(live.bytesIn)} sent, {formatBytes(live.bytesOut)} received</dd>
    {/if}
  </dl>
  <div class="divided parts">
    <FieldRow field={NICKNAME} value={names.nicknameOf(person) ?? ''} oncommit={rename} />
    <div class="ban">
      <h3>Ban this device</h3>
      <p class="muted small">
        {#if onDevice.length > 1}This removes all {plural(onDevice.length, 'player')} at that address.{/if}
        It cannot come back until the ban ends, or you lift it in Settings.
      </p>
      <div class="row">
        <button class="button" onclick={() => ban('for an hour', 60)}>Ban for an hour</button>
        <button class="button grave" onclick={() => ban('for good')}>Ban for good</button>
      </div>
    </div>
  </div>
</Dialog>

<style>
  .parts {
    border-top: 1px solid var(--line);
  }

  .ban,
  .ban .row {
    padding-top: 14px;
  }
</style>
