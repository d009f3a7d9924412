<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    isOn: boolean;
    /** The switch shows the operator's wish until this settles, and `isOn` again after that. */
    onflip: (isOn: boolean) => Promise<unknown>;
  }

  const { isOn, onflip, ...attributes }: Props = $props();
  let wish: boolean | undefined = $state();

  async function flip(wanted: boolean): Promise<void> {
    wish = wanted;
    await onflip(wanted);
    if (wish === wanted) wish = undefined;
  }
</script>

<input type="checkbox" role="switch" bind:checked={() => wish ?? isOn, flip} {...attributes} />

<style>
  input {
    display: block;
    flex: none;
    width: 42px;
    height: 24px;
    padding: 3px;
    border-radius: 12px;
    background: var(--line-strong);
    appearance: none;
    cursor: pointer;
    transition: background 0.15s;
  }

  input::before {
    content: '';
    display: block;
    width: 18px;
    height: 18px;
    border-radius: 50%;
    background: #ffffff;
    transition: translate 0.15s;
  }

  input:checked {
    background: var(--accent);
  }

  input:checked::before {
    translate: 18px;
  }

  @media (forced-colors: active) {
    input {
      appearance: auto;
    }

    input::before {
      content: none;
    }
  }
</style>
