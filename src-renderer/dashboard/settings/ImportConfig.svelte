<script lang="ts">
  import { plural } from '#shared/text.ts';
  import Labelled from '../fields/Labelled.svelte';
  import { useHost } from '../link/host-view.svelte.ts';
  import FileButton from '../ui/FileButton.svelte';
  import { base64Of, LARGEST_TEXT_FILE_BYTES } from '../ui/files.ts';
  import Notice from '../ui/Notice.svelte';

  const host = useHost();
  let outcome: { tone: 'accent' | 'warning' | 'danger'; text: string } | undefined = $state();

  async function importFile([file]: [File, ...File[]]): Promise<void> {
    if (file.size > LARGEST_TEXT_FILE_BYTES) {
      outcome = {
        tone: 'danger',
        text: `“${file.name}” is too large to hold settings: choose another file.`,
      };
      return;
    }
    const reply = await host.send({ type: 'import-config', name: file.name, base64: await base64Of(file) });
    if (!reply.ok) {
      outcome = { tone: 'danger', text: reply.error };
      return;
    }
    const { values, warnings } = reply.result;
    const summary = `Took ${plural(Object.keys(values).length, 'setting')} from ${file.name}.`;
    outcome = { tone: warnings.length > 0 ? 'warning' : 'accent', text: [summary, ...warnings].join('\n') };
  }
</script>

<Labelled
  label="Import settings"
  help="Takes over the settings in a server.cfg, or in another Partyline’s settings.json."
>
  {#snippet action()}<FileButton onpick={importFile}>Import a file…</FileButton>{/snippet}
  {#if outcome}<div role="status"><Notice {...outcome} /></div>{/if}
</Labelled>
