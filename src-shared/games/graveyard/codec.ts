import type { Header, Move, Notice, Reply, Request, Square } from './messages.ts';

const MESSAGE = /^([A-Z]):([12]):([A-Za-z0-9]{1,20}):([A-Za-z0-9]{1,20})(:.*)?$/;
const LAYOUT = /^:[LVZGSWP]{32}:[OP]{32}$/;
/** Column 8 and row 4 lie off the board, and mean "no square". */
const MOVE = /^:[0-8][0-4]:[0-8][0-4]$/;

const NOTICES: Record<Notice, string> = {
  keepalive: 'A',
  'opponent-left': 'J',
  malformed: 'M',
  'wrong-credentials': 'P',
  'name-taken': 'Q',
  'game-full': 'R',
  'too-many-games': 'T',
};

/** Undefined if the text is malformed. */
export function decode(text: string): Request | undefined {
  // The document pads names and passwords with zeros; the real client does not.
  const [, code, id, name, password, payload] = MESSAGE.exec(text.replaceAll('\0', '')) ?? [];
  if (!code || !name || !password) return undefined;
  const header: Header = { seat: id === '1' ? 1 : 2, name, password };
  return payload === undefined ? decodeBare(code, header) : decodeWithPayload(code, header, payload);
}

function decodeBare(code: string, header: Header): Request | undefined {
  if (code === 'A') return { ...header, type: 'keepalive' };
  if (code === 'B') return { ...header, type: 'poll' };
  if (code === 'G' && header.seat === 2) return { ...header, type: 'join' };
  if (code === 'K' && header.seat === 1) return { ...header, type: 'await-opponent' };
  return 'MPQRT'.includes(code) ? { ...header, type: 'error' } : undefined;
}

function decodeWithPayload(code: string, header: Header, payload: string): Request | undefined {
  const [, first = '', second = ''] = payload.split(':');
  if (code === 'E' && header.seat === 1 && LAYOUT.test(payload))
    return { ...header, type: 'create', layout: { pieces: first, owners: second } };
  if (code === 'C' && MOVE.test(payload))
    return { ...header, type: 'move', move: { from: squareOf(first), to: squareOf(second) } };
  return undefined;
}

function squareOf([column, row]: string): Square {
  return { column: Number(column), row: Number(row) };
}

export function encode(reply: Reply): string {
  switch (reply.type) {
    case 'created':
      return `F:${spellHeader(reply.to)}`;
    case 'joined':
      return `H:${spellHeader(reply.to)}:${reply.layout.pieces}:${reply.layout.owners}`;
    case 'update':
      return `D:${spellHeader(reply.to)}:${spellMove(reply.move)}:${reply.mover}`;
    default:
      return NOTICES[reply.type];
  }
}

export function spellHeader({ seat, name, password }: Header): string {
  return `${seat}:${name}:${password}`;
}

export function spellMove({ from, to }: Move): string {
  return `${from.column}${from.row}:${to.column}${to.row}`;
}
