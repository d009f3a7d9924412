<!-- The frame of a card on the Games page: a picture, a name, a sentence and a switch. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from '#shared/contract/rooms.ts';
  import { valueAt } from '#shared/contract/keys.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import Icon from '../ui/Icon.svelte';
  import type { IconName } from '../ui/icons.ts';
  import Switch from '../ui/Switch.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';

  interface Props {
    title: string;
    summary: string;
    icon: IconName;
    tone: Tone;
    /** The setting that the switch turns. */
    switchKey: string;
    status?: string | undefined;
    /** Asked before the switch is turned. */
    mayTurn?: (isOn: boolean) => Promise<boolean>;
    children: Snippet;
  }

  const { title, summary, icon, tone, switchKey, status, mayTurn, children }: Props = $props();
  const host = useHost();

  async function turn(isOn: boolean): Promise<void> {
    if (mayTurn && !(await mayTurn(isOn))) return;
    const fault = await host.change(switchKey, isOn);
    if (fault) toasts.warn(fault);
  }
</script>

<section class="card" aria-label={title}>
  <span class="badge toned" style:--tone="var(--tone-{tone})"><Icon name={icon} size={26} /></span>
  <div>
    <div class="row">
      <h2>{title}</h2>
      {#if status}<span class="tag tinted-good">{status}</span>{/if}
    </div>
    <p class="muted">{summary}</p>
  </div>
  <Switch aria-label={title} isOn={valueAt(host.settings, switchKey) === true} onflip={turn} />
  <div class="body stack">{@render children()}</div>
</section>

<style>
  section {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: 10px 16px;
  }

  .badge {
    width: 48px;
    height: 48px;
    border-radius: 14px;
  }

  .body {
    grid-column: 2 / -1;
    gap: 12px;
  }

  @media (width < 820px) {
    .body {
      grid-column: 1 / -1;
    }
  }
</style>
