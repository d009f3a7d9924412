<!-- One action on a register, from its form to its secret, if it has one. -->
<script lang="ts">
  import { invitationOf } from '#shared/contract/invitation.ts';
  import type { ActionResult, RegisterAction } from '#shared/contract/rooms.ts';
  import FieldRow from '../fields/FieldRow.svelte';
  import QrCode from '../home/QrCode.svelte';
  import { useHost } from '../link/host-view.svelte.ts';
  import CopyButton from '../ui/CopyButton.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';

  interface Props {
    service: string;
    action: RegisterAction;
    row: string | undefined;
    /** What to call that row. */
    subject: string | undefined;
    onclose: () => void;
  }

  const { service, action, row, subject, onclose }: Props = $props();
  const host = useHost();
  const { id, label, confirm, fields = [] } = $derived(action);
  let input = $derived(Object.fromEntries(fields.map(({ key, initial }) => [key, initial])));
  let fault: string | undefined = $state();
  let result: ActionResult | undefined = $state.raw();
  let isSending = false;
  const { page } = $derived(invitationOf(host.overview, host.settings));
  const isOffered = $derived(host.settings.services[service]?.inBrowser);
  const link = $derived(isOffered && page && result?.link && new URL(result.link, page).href);

  async function fill(key: string, value: unknown): Promise<undefined> {
    input = { ...input, [key]: value };
  }

  async function submit(): Promise<void> {
    if (isSending) return;
    isSending = true;
    const reply = await host.send({ type: 'act', service, action: id, row, input });
    isSending = false;
    if (!reply.ok) {
      fault = reply.error;
    } else if (reply.result.secret) {
      result = reply.result;
    } else {
      toasts.say(reply.result.message);
      onclose();
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    const isInBox = event.target instanceof HTMLInputElement && !event.defaultPrevented;
    if (event.key === 'Enter' && isInBox && !event.isComposing) void submit();
  }
</script>

<Dialog title={subject ? `${label}: ${subject}` : label} {onclose}>
  {#if result?.secret}
    {#if link}
      <div class="row invitation">
        <QrCode text={link} />
        <div class="stack grow">
          <p>
            Let your friend scan this code, or send them the link. It signs them in, with nothing to type.
          </p>
          <div><CopyButton text={link} label="Copy link" look="primary" /></div>
        </div>
      </div>
    {/if}
    <p class={{ 'muted small': link }}>{link ? 'In a program of their own: ' : ''}{result.message}</p>
    <code class="secret" tabindex="-1" {@attach (secret) => secret.focus()}>{result.secret}</code>
    <Notice tone="warning" text="Copy it now. It is shown only this once." />
    <div class="row end">
      <button class="button" onclick={onclose}>Done</button>
      <CopyButton text={result.secret} look={link ? 'plain' : 'primary'} />
    </div>
  {:else}
    {#if confirm}<p class="muted">{confirm}</p>{/if}
    {#if fields.length > 0}
      <div role="presentation" {onkeydown}>
        {#each fields as field (field.key)}
          <FieldRow {field} value={input[field.key]} inForm oncommit={(value) => fill(field.key, value)} />
        {/each}
      </div>
    {/if}
    {#if fault}<Notice tone="danger" text={fault} />{/if}
    <div class="row end">
      <button class="button" onclick={onclose}>Cancel</button>
      <button class={['button', confirm ? 'grave' : 'primary']} onclick={submit}>{label}</button>
    </div>
  {/if}
</Dialog>

<style>
  .invitation {
    flex-wrap: wrap;
    gap: 16px;
  }

  .invitation > :global(svg) {
    flex: none;
    width: 184px;
  }

  .invitation > div {
    flex-basis: 160px;
  }

  .secret {
    padding: 14px 16px;
    border-radius: var(--radius-small);
    outline: none;
    background: var(--sunken);
    font-size: 16px;
    overflow-wrap: anywhere;
    text-align: center;
    user-select: all;
  }
</style>
