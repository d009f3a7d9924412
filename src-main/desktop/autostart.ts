// Electron has no login items on Linux, where desktops read XDG autostart entries.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { APP_ID } from './identity.ts';

/** Quoted as an argument, then escaped as a value: a desktop entry undoes both. */
function quoted(argument: string): string {
  const inQuotes = argument.replace(/["`$\\]/g, '\\$&');
  return `"${inQuotes.replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('%', '%%')}"`;
}

export function setAutostart(isOn: boolean, command: readonly string[]): void {
  const folder = join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'autostart');
  const path = join(folder, `${APP_ID}.desktop`);
  if (!isOn) {
    rmSync(path, { force: true });
    return;
  }
  mkdirSync(folder, { recursive: true });
  const exec = command.map(quoted).join(' ');
  writeFileSync(
    path,
    `[Desktop Entry]\nType=Application\nName=Partyline\nIcon=partyline-desktop\nExec=${exec}\n`,
  );
}
