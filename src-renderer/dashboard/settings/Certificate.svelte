<script lang="ts">
  import Labelled from '../fields/Labelled.svelte';
  import { useHost } from '../link/host-view.svelte.ts';
  import FileButton from '../ui/FileButton.svelte';
  import { LARGEST_TEXT_FILE_BYTES } from '../ui/files.ts';
  import { toasts } from '../ui/toasts.svelte.ts';

  const host = useHost();
  let picked: { certificate?: File; privateKey?: File } = $state({});
  let fault: string | undefined = $state();

  const textOf = (file: File): Promise<string> => file.slice(0, LARGEST_TEXT_FILE_BYTES).text();

  async function pick(part: keyof typeof picked, file: File): Promise<void> {
    picked[part] = file;
    if (!picked.certificate || !picked.privateKey) return;
    const [certificate, privateKey] = await Promise.all([
      textOf(picked.certificate),
      textOf(picked.privateKey),
    ]);
    const reply = await host.send({ type: 'import-certificate', certificate, privateKey });
    fault = reply.ok ? undefined : reply.error;
    if (!reply.ok) return;
    picked = {};
    toasts.say('The certificate is saved.');
  }
</script>

<Labelled
  label="Import a certificate"
  help="Choose both PEM files. They are checked, and copied to Partyline’s own folder."
  {fault}
>
  <div class="row">
    <FileButton onpick={([file]) => pick('certificate', file)}>
      {picked.certificate ? `Certificate: ${picked.certificate.name}` : 'Choose the certificate…'}
    </FileButton>
    <FileButton onpick={([file]) => pick('privateKey', file)}>
      {picked.privateKey ? `Key: ${picked.privateKey.name}` : 'Choose its key…'}
    </FileButton>
  </div>
</Labelled>
