<script lang="ts">
  import Dialog from './Dialog.svelte';
  import { questions } from './questions.svelte.ts';

  const cancel = (): void => questions.current?.answer(false);

  $effect(() => cancel);
</script>

{#if questions.current}
  <Dialog title={questions.current.title} onclose={cancel}>
    <p class="muted">{questions.current.text}</p>
    <div class="row end">
      <button class="button" onclick={cancel}>Cancel</button>
      <button class="button grave" onclick={() => questions.current?.answer(true)}>
        {questions.current.action}
      </button>
    </div>
  </Dialog>
{/if}
