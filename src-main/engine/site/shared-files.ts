import { rmSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { FILES_PATH, SECRET_HEADER } from '#shared/contract/lobby.ts';
import { codeOf } from '#shared/failure.ts';
import { LARGEST_FILE_BYTES } from '#shared/table/limits.ts';
import type { SharedFile } from '#shared/table/notes.ts';
import { formatBytes, printable } from '#shared/text.ts';
import type { Activity } from '../activity.ts';
import { saveBody } from '../net/web/file-bodies.ts';
import { findFile, sendFile } from '../net/web/static-files.ts';
import type { Random } from '../random.ts';
import { sendJson, sendText } from './responses.ts';

const GIB = 1024 ** 3;
const QUOTA_BYTES = { table: GIB, party: 4 * GIB };
/** What even an empty file is counted as. */
const LEAST_BYTES = 64 * 1024;
const LONGEST_NAME = 200;
/** Browsers run nothing in these. SVG, which can hold scripts, is not among them. */
const PICTURE = /^image\/(png|jpeg|gif|webp|avif)$/;

/** A file in a table's chat. */
export interface Attachment {
  view: SharedFile;
  onChange?: () => void;
  discard(): void;
}

/** Puts a file in the chat of the table where that guest sits, and says whether there was memory for it. */
export type Attach = (attachment: Attachment) => boolean;

interface Stored extends Attachment {
  readonly table: number;
  readonly type: string;
}

interface FilesContext {
  readonly folder: string;
  readonly random: Random;
  readonly activity: Activity;
  attachFor(code: number, secret: string): Attach | undefined;
}

/** The files that guests share, on the host's disk until their table ends. */
export class SharedFiles {
  readonly #context: FilesContext;
  /** By an id that is too long to guess. */
  readonly #files = new Map<string, Stored>();

  constructor(context: FilesContext) {
    this.#context = context;
    // Whatever is there was left by a party that did not end properly.
    this.clear();
  }

  clear(): void {
    try {
      rmSync(this.#context.folder, { recursive: true, force: true });
    } catch {
      // A file that is still open cannot be removed on Windows. It goes at the next start.
    }
  }

  /** `PUT …/CODE?name=NAME`, with the sender's secret in a header. */
  async receive(
    request: IncomingMessage,
    response: ServerResponse,
    code: number,
    name: string,
  ): Promise<void> {
    const attach = this.#context.attachFor(code, String(request.headers[SECRET_HEADER]));
    const size = Number(request.headers['content-length']);
    const refusal = attach
      ? this.#refusalFor(code, size)
      : ([403, 'Only a guest at that table can share a file there.'] as const);
    if (!attach || refusal) {
      sendText(response, refusal?.[0] ?? 403, refusal?.[1] ?? '');
      return;
    }
    const id = this.#context.random.bytes(16).toString('hex');
    const file = this.#describe(id, request, { code, name, size });
    this.#files.set(id, file);
    if (!attach(file)) file.discard();
    try {
      await mkdir(this.#context.folder, { recursive: true, mode: 0o700 });
      await saveBody(request, this.#pathOf(id));
      if (!this.#files.has(id)) throw new Error('Its table ended meanwhile.');
      change(file, 'ready');
      sendJson(response, file.view);
    } catch (error) {
      this.#reportIfOurs(error);
      file.discard();
      response.destroy();
    }
  }

  async serve(request: IncomingMessage, response: ServerResponse, id: string): Promise<void> {
    const file = this.#files.get(id);
    const found = file?.view.status === 'ready' && (await findFile(this.#context.folder, `/${id}`));
    if (!found) {
      sendText(response, 404, 'That file is gone.');
      return;
    }
    const { name, isPicture } = file.view;
    sendFile(request, response, found, {
      'content-type': isPicture ? file.type : 'application/octet-stream',
      'content-disposition': `${isPicture ? 'inline' : 'attachment'}; filename*=UTF-8''${encoded(name)}`,
      'content-security-policy': "sandbox; default-src 'none'",
      'cache-control': 'private, max-age=86400, immutable',
    });
  }

  #refusalFor(code: number, size: number): readonly [status: number, text: string] | undefined {
    if (Number.isNaN(size)) return [411, 'A file has to say how long it is.'];
    if (size > LARGEST_FILE_BYTES) return [413, `A file may be at most ${formatBytes(LARGEST_FILE_BYTES)}.`];
    const files = [...this.#files.values()];
    const withIt = (others: Stored[]): number =>
      others.reduce((sum, { view }) => sum + Math.max(view.size, LEAST_BYTES), size);
    if (withIt(files.filter(({ table }) => table === code)) > QUOTA_BYTES.table)
      return [
        413,
        `A table holds at most ${formatBytes(QUOTA_BYTES.table)} of files. Start another to share more.`,
      ];
    return withIt(files) > QUOTA_BYTES.party
      ? [413, `The party holds at most ${formatBytes(QUOTA_BYTES.party)} of files.`]
      : undefined;
  }

  #describe(
    id: string,
    request: IncomingMessage,
    asked: { code: number; name: string; size: number },
  ): Stored {
    const type = request.headers['content-type'] ?? '';
    const name = printable(asked.name, LONGEST_NAME).replace(/[\\/]/g, '_').replace(/^\.*$/, 'File');
    const url = `${FILES_PATH}${id}/${encoded(name)}`;
    const file: Stored = {
      table: asked.code,
      type,
      view: { name, size: asked.size, isPicture: PICTURE.test(type), status: 'coming', url },
      discard: () => {
        if (!request.complete) request.destroy();
        if (this.#files.delete(id)) change(file, 'gone');
        rm(this.#pathOf(id), { force: true, maxRetries: 5 }).catch((error: unknown) =>
          this.#reportIfOurs(error),
        );
      },
    };
    return file;
  }

  #pathOf(id: string): string {
    return join(this.#context.folder, id);
  }

  /** A sender that went away is no fault of the host's disk. */
  #reportIfOurs(error: unknown): void {
    if (!(error instanceof Error && 'syscall' in error) || codeOf(error) === 'ECONNRESET') return;
    const text = `A guest’s file could not be kept (${codeOf(error) ?? ''}). Check that the disk has room.`;
    this.#context.activity.record('problem', text);
  }
}

function change(file: Attachment, status: SharedFile['status']): void {
  file.view = { ...file.view, status };
  file.onChange?.();
}

/** For a path and for a header alike, which has no use for these four either. */
function encoded(name: string): string {
  return encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
}
