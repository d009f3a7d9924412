<script lang="ts">
  import { LONGEST_PIN } from '#shared/table/limits.ts';
  import type { Visit } from '../table/visit.svelte.ts';
  import Sheet from '../ui/Sheet.svelte';

  let { visit, code }: { visit: Visit; code: number } = $props();
  let pin = $state('');

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void visit.join(code, pin.trim());
  }
</script>

<Sheet title="This table has a PIN" onclose={() => visit.giveUp()}>
  <form class="stack" onsubmit={submit}>
    <label class="labelled">
      PIN
      <!-- A PIN may have letters, which a phone's number pad lacks. -->
      <!-- svelte-ignore a11y_autofocus -->
      <input
        class="field"
        bind:value={pin}
        maxlength={LONGEST_PIN}
        autocapitalize="off"
        autocomplete="off"
        required
        autofocus
      />
    </label>
    {#if visit.problem}<p class="problem" role="alert">{visit.problem}</p>{/if}
    <button class="button">Join the table</button>
  </form>
</Sheet>
