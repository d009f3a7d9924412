import type { Point } from '#shared/games/zappy/geometry.ts';
import { SPEEDS } from '#shared/games/zappy/messages.ts';
import { PAGE_LINES } from '#shared/games/zappy/panorama.ts';
import { RESOURCES, type Stock } from '#shared/games/zappy/resources.ts';
import { TOO_LONG, type Line } from '#engine/kit/line-reader.ts';
import type { News, Query } from './viewer-messages.ts';

const BAD_ARGUMENTS: Query = { type: 'bad-arguments' };

export function decodeQuery(line: Line): Query {
  if (line === TOO_LONG) return { type: 'unknown' };
  const [type, ...words] = line.trim().split(/[ \t]+/);
  const rest = words.join(' ');
  switch (type) {
    case 'msz':
    case 'mct':
    case 'tna':
    case 'sgt':
      return rest === '' ? { type } : BAD_ARGUMENTS;
    case 'bct':
      return /^\d+ \d+$/.test(rest)
        ? { type, at: { x: Number(words[0]), y: Number(words[1]) } }
        : BAD_ARGUMENTS;
    case PAGE_LINES.gift:
      return /^\d{1,2} \d{1,2}$/.test(rest)
        ? { type, at: { x: Number(words[0]), y: Number(words[1]) } }
        : { type: 'unknown' };
    case 'ppo':
    case 'plv':
    case 'pin':
      return /^#?\d+$/.test(rest) ? { type, player: Number(rest.replace('#', '')) } : BAD_ARGUMENTS;
    case 'sst': {
      const speed = Number(rest);
      return /^\d+$/.test(rest) && speed >= SPEEDS.min && speed <= SPEEDS.max
        ? { type, speed }
        : BAD_ARGUMENTS;
    }
    default:
      return { type: 'unknown' };
  }
}

export function encodeNews(news: readonly News[]): Buffer {
  return Buffer.from(news.map((item) => `${spell(item)}\n`).join(''), 'latin1');
}

const place = ({ x, y }: Point): string => `${x} ${y}`;
const counts = (stock: Stock): string => RESOURCES.map((name) => stock[name]).join(' ');
/** Broadcasts are bytes already; the operator's words have yet to become so. */
const utf8 = (text: string): string => Buffer.from(text).toString('latin1');

function spell(news: News): string {
  switch (news.type) {
    case 'size':
      return `msz ${news.size.width} ${news.size.height}`;
    case 'speed':
      return `sgt ${news.speed}`;
    case 'tile':
      return `bct ${place(news.tile)} ${counts(news.tile.stock)}`;
    case 'team':
      return `tna ${utf8(news.team)}`;
    case 'born': {
      const { number, tile, facing, level, team } = news.player;
      return `pnw #${number} ${place(tile)} ${facing} ${level} ${utf8(team.name)}`;
    }
    case 'position':
      return `ppo #${news.player.number} ${place(news.player.tile)} ${news.player.facing}`;
    case 'level':
      return `plv #${news.player.number} ${news.player.level}`;
    case 'inventory':
      return `pin #${news.player.number} ${place(news.player.tile)} ${counts(news.player.stock)}`;
    case 'pushed-others':
      return `pex #${news.player.number}`;
    case 'broadcast':
      return `pbc #${news.player.number} ${news.text}`;
    case 'ritual':
      return `pic ${place(news.tile)} ${news.level} ${news.players.map(({ number }) => `#${number}`).join(' ')}`;
    case 'ritual-over':
      return `pie ${place(news.tile)} ${Number(news.succeeded)}`;
    case 'laying':
      return `pfk #${news.player.number}`;
    case 'laid':
      return `enw #${news.egg.number} #${news.egg.parent ?? -1} ${place(news.egg.tile)}`;
    case 'took':
      return `pgt #${news.player.number} ${RESOURCES.indexOf(news.resource)}`;
    case 'dropped':
      return `pdr #${news.player.number} ${RESOURCES.indexOf(news.resource)}`;
    case 'died':
      return `pdi #${news.player.number}`;
    case 'hatched':
      return `ebo #${news.egg.number}`;
    case 'crushed':
      return `edi #${news.egg.number}`;
    case 'won':
      return `seg ${utf8(news.team)}`;
    case 'notice':
      return `smg ${utf8(news.text)}`;
    case 'exhibition':
      return PAGE_LINES.exhibition;
    case 'unknown':
      return 'suc';
    case 'bad-arguments':
      return 'sbp';
  }
}
