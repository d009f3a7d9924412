<script lang="ts">
  import { LONGEST_PIN } from '#shared/table/limits.ts';
  import type { Visit } from '../table/visit.svelte.ts';
  import Choice from '../ui/Choice.svelte';
  import Sheet from '../ui/Sheet.svelte';
  import type { Pastime } from './pastimes.ts';

  let { visit, pastime, onclose }: { visit: Visit; pastime: Pastime; onclose: () => void } = $props();
  let isListed = $state(true);
  let pin = $state('');
  let isBusy = $state(false);

  async function start(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    isBusy = true;
    await visit.start({ game: pastime.game, isListed, pin: pin.trim() || undefined });
    onclose();
  }
</script>

<Sheet title={pastime.title} {onclose}>
  <form class="stack" onsubmit={start}>
    <Choice
      label="Show it to everyone"
      hint="Otherwise friends need its code or link."
      checked={isListed}
      onchange={(checked) => (isListed = checked)}
    />
    <label class="labelled">
      PIN
      <input
        class="field"
        bind:value={pin}
        inputmode="numeric"
        maxlength={LONGEST_PIN}
        autocomplete="off"
        placeholder="Optional"
      />
    </label>
    <button class="button" disabled={isBusy}>Start a table</button>
  </form>
</Sheet>
