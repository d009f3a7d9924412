<script lang="ts">
  import { LONGEST_GUESS, type Verdict } from '#shared/games/draw/spelling.ts';
  import Icon from '#party/ui/Icon.svelte';
  import { ICONS } from '#party/ui/icons.ts';

  let { onguess }: { onguess: (text: string) => Verdict | undefined } = $props();
  let text = $state('');
  let nearMiss = $state('');

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    nearMiss = onguess(text) === 'close' ? text.trim() : '';
    text = '';
  }
</script>

<form {onsubmit}>
  <input
    class="field"
    aria-label="Your guess"
    placeholder="What is it?"
    maxlength={LONGEST_GUESS}
    autocomplete="off"
    autocapitalize="none"
    enterkeyhint="send"
    bind:value={text}
  />
  <!-- Taking the focus would close the keyboard. -->
  <button class="button" aria-label="Guess" onpointerdown={(event) => event.preventDefault()}>
    <Icon path={ICONS.send} />
  </button>
  <p class="one-line" role="status">{nearMiss && `“${nearMiss}” is close!`}</p>
</form>

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    column-gap: 6px;
  }
  .button {
    padding: 0 14px;
  }
  p:not(:empty) {
    grid-column: span 2;
    padding: 4px 6px 0;
    color: #ffd93d;
    font-weight: 600;
  }
</style>
