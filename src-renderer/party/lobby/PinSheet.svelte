<script lang="ts">
  import Sheet from '../ui/Sheet.svelte';

  let { problem, onpin, onclose }: { problem: string; onpin: (pin: number) => void; onclose: () => void } =
    $props();
  let pin = $state('');

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onpin(Number(pin));
  }
</script>

<Sheet title="This table has a PIN" {onclose}>
  <form class="stack" onsubmit={submit}>
    <label class="labelled">
      PIN
      <!-- svelte-ignore a11y_autofocus -->
      <input
        class="field"
        bind:value={pin}
        inputmode="numeric"
        pattern="\d+"
        autocomplete="off"
        required
        autofocus
      />
    </label>
    {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
    <button class="button">Join the table</button>
  </form>
</Sheet>
