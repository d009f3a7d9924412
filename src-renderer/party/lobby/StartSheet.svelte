<script lang="ts">
  import type { Guest } from '../guest.svelte.ts';
  import type { Pastime } from '../seat.ts';
  import Sheet from '../ui/Sheet.svelte';
  import { problemWith, TITLES } from '../words.ts';

  let { guest, pastime, onclose }: { guest: Guest; pastime: Pastime; onclose: () => void } = $props();
  let isListed = $state(true);
  let pin = $state('');
  let isBusy = $state(false);
  let problem = $state('');

  async function start(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    // To URP, a password of 0 is no password.
    if (!/^((?!0+$)\d{1,8})?$/.test(pin)) {
      problem = 'A PIN is up to 8 digits, and not all zeros.';
      return;
    }
    isBusy = true;
    await guest
      .start({ pastime, isListed, pin: Number(pin) })
      .catch((error) => (problem = problemWith(error)));
    isBusy = false;
  }
</script>

<Sheet title={TITLES[pastime]} {onclose}>
  <form class="stack" onsubmit={start}>
    <label class="choice">
      <span class="labelled">
        Show it to everyone <span class="muted">Otherwise friends need its code or link.</span>
      </span>
      <input type="checkbox" bind:checked={isListed} />
    </label>
    <label class="labelled">
      PIN
      <input class="field" bind:value={pin} inputmode="numeric" autocomplete="off" placeholder="Optional" />
    </label>
    {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
    <button class="button" disabled={isBusy}>Start a table</button>
  </form>
</Sheet>

<style>
  .choice {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
  }
  .choice .labelled {
    gap: 0;
  }
  .choice input {
    flex: none;
    width: 26px;
    height: 26px;
    accent-color: var(--accent);
  }
</style>
