<!-- The frame of one setting: its words on the left, its control on the right, and what went wrong beneath. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { AriaAttributes } from 'svelte/elements';

  interface Props {
    label: string;
    help: string;
    fault?: string | undefined;
    isSaved?: boolean;
    /** Is given the attributes that tie it to these words. */
    control?: Snippet<[AriaAttributes & { id: string }]> | undefined;
    /** In place of a control: a button, which has a name of its own. */
    action?: Snippet;
    children?: Snippet;
  }

  const { label, help, fault, isSaved = false, control, action, children }: Props = $props();
  const id = $props.id();
</script>

<div class="field">
  <div class="words">
    <svelte:element this={control ? 'label' : 'span'} class="label" for={control && id}>
      {label}
    </svelte:element>
    <span aria-live="polite">
      {#if isSaved}<span class="tag tinted-good">Saved</span>{/if}
    </span>
    <p id="{id}-help" class="muted small">{help}</p>
  </div>
  {@render control?.({ id, 'aria-describedby': `${id}-help ${id}-fault`, 'aria-invalid': !!fault })}
  {@render action?.()}
  {#if fault}<p id="{id}-fault" class="fault below" role="alert">{fault}</p>{/if}
  {#if children}<div class="below">{@render children()}</div>{/if}
</div>

<style>
  .field {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 24px;
    padding: 14px 0;
    --control-width: 280px;
  }

  :global(dialog) .field {
    --control-width: 100%;
  }

  .words {
    flex: 1 1 200px;
  }

  .label {
    margin-right: 4px;
    font-weight: 550;
  }

  .below {
    width: 100%;
  }

  .below:empty {
    display: none;
  }

  .fault {
    text-align: right;
  }
</style>
