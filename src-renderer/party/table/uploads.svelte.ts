import { FILES_PATH, SECRET_HEADER } from '#shared/contract/lobby.ts';
import { LARGEST_FILE_BYTES } from '#shared/table/limits.ts';
import { formatBytes } from '#shared/text.ts';
import { ownSecret } from '#shared/urp/client/identity.ts';

export interface Upload {
  readonly file: File;
  sentBytes: number;
  /** The number of the last line of the chat when it set out. Its own line comes later. */
  after?: number;
  problem?: string;
}

/** The guest's files on their way to the host, one at a time. */
export class Uploads {
  all = $state<Upload[]>([]);
  readonly #code: number;
  readonly #lastLine: () => number;
  #request: XMLHttpRequest | undefined;

  constructor(code: number, lastLine: () => number) {
    this.#code = code;
    this.#lastLine = lastLine;
  }

  get current(): Upload | undefined {
    return this.all.find(({ problem }) => problem === undefined);
  }

  add(file: File): void {
    const problem = `A file may be at most ${formatBytes(LARGEST_FILE_BYTES)}.`;
    this.all.push({ file, sentBytes: 0, ...(file.size > LARGEST_FILE_BYTES && { problem }) });
    this.#next();
  }

  /** Stops it, if it is under way. */
  drop(upload: Upload): void {
    const isUnderWay = upload === this.current;
    this.all = this.all.filter((other) => other !== upload);
    if (isUnderWay) this.#request?.abort();
  }

  close(): void {
    this.all = [];
    this.#request?.abort();
  }

  #next(): void {
    const upload = this.current;
    if (!upload || this.#request) return;
    // `fetch` tells nothing of an upload's progress.
    const request = (this.#request = new XMLHttpRequest());
    upload.after = this.#lastLine();
    request.upload.onprogress = ({ loaded }) => (upload.sentBytes = loaded);
    request.onloadend = () => {
      this.#request = undefined;
      if (request.status === 200) this.drop(upload);
      else upload.problem = request.responseText.trim() || 'The connection broke.';
      this.#next();
    };
    request.open('PUT', `${FILES_PATH}${this.#code}?name=${encodeURIComponent(upload.file.name)}`);
    request.setRequestHeader(SECRET_HEADER, ownSecret());
    request.send(upload.file);
  }
}
