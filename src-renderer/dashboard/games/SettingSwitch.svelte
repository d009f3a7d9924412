<script lang="ts">
  import { valueAt } from '#shared/contract/keys.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import Switch from '../ui/Switch.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';

  interface Props {
    label: string;
    key: string;
    /** Asked before the switch is turned. */
    mayTurn?: (isOn: boolean) => Promise<boolean>;
  }

  const { label, key, mayTurn }: Props = $props();
  const host = useHost();

  async function turn(isOn: boolean): Promise<void> {
    if (mayTurn && !(await mayTurn(isOn))) return;
    const fault = await host.change(key, isOn);
    if (fault) toasts.warn(fault);
  }
</script>

<Switch aria-label={label} isOn={valueAt(host.settings, key) === true} onflip={turn} />
