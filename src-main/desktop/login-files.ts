// Login items that are files: Electron has none for Linux, and on macOS its own cannot carry arguments.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { APP_ID } from './identity.ts';

/** A program and its arguments. Undefined stands for no login item. */
export type LoginCommand = readonly string[] | undefined;

/** An XDG autostart entry. With `keepsChoices`, whatever the desktop has added to it stays, such as "disabled". */
export function setAutostartEntry(command: LoginCommand, keepsChoices: boolean): void {
  const path = join(
    process.env.XDG_CONFIG_HOME || join(homedir(), '.config'),
    'autostart',
    `${APP_ID}.desktop`,
  );
  const entry =
    keepsChoices && existsSync(path)
      ? readFileSync(path, 'utf8')
      : '[Desktop Entry]\nType=Application\nName=Partyline\nIcon=partyline-desktop\nExec=\n';
  setFile(path, command && entry.replace(/^Exec=.*/m, () => `Exec=${command.map(quotedForExec).join(' ')}`));
}

export function setLaunchAgent(command: LoginCommand): void {
  setFile(
    join(homedir(), 'Library', 'LaunchAgents', `${APP_ID}.plist`),
    command &&
      `<?xml version="1.0" encoding="UTF-8"?>
<plist version="1.0">
  <dict>
    <key>Label</key><string>${APP_ID}</string>
    <key>ProgramArguments</key><array>${command.map(plistString).join('')}</array>
    <key>RunAtLoad</key><true/>
    <key>ProcessType</key><string>Interactive</string>
  </dict>
</plist>
`,
  );
}

/** Quoted as an argument, then escaped as a value: a desktop entry undoes both. */
function quotedForExec(argument: string): string {
  const inQuotes = argument.replace(/["`$\\]/g, '\\$&');
  return `"${inQuotes.replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('%', '%%')}"`;
}

function plistString(text: string): string {
  return `<string>${text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</string>`;
}

function setFile(path: string, text: string | undefined): void {
  if (text === undefined) {
    rmSync(path, { force: true });
    return;
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
