import { utf8Length } from '../text.ts';

const LONGEST_NAME_BYTES = 32;
const PASSWORD_LENGTH = { least: 8, most: 64 };

export interface Wifi {
  readonly name: string;
  /** Empty for an open network. */
  readonly password: string;
  /** The network does not announce its name. */
  readonly isHidden: boolean;
}

/** A sentence on why no phone could join with these. It never repeats the password. */
export function faultInWifi({ name, password }: Wifi): string | undefined {
  const { least, most } = PASSWORD_LENGTH;
  if (name === '') return 'Type the name of the network.';
  if (utf8Length(name) > LONGEST_NAME_BYTES)
    return `A network’s name is at most ${LONGEST_NAME_BYTES} bytes long.`;
  if (/\p{Cc}/u.test(name + password)) return 'The name and the password must each be one line of text.';
  return password === '' || (utf8Length(password) >= least && utf8Length(password) <= most)
    ? undefined
    : `A Wi-Fi password has ${least} to ${most} characters. Leave it empty if the network has none.`;
}

/** The text of a QR code with which a phone's camera joins the network. */
export function wifiCode({ name, password, isHidden }: Wifi): string {
  const escaped = (text: string): string => text.replace(/[\\;,:"]/g, '\\$&');
  const fields = [
    `T:${password ? 'WPA' : 'nopass'}`,
    `S:${escaped(name)}`,
    password && `P:${escaped(password)}`,
    isHidden && 'H:true',
  ];
  return `WIFI:${fields.filter(Boolean).join(';')};;`;
}
