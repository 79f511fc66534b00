// A backup is a gzip stream: MAGIC, then frames of a 4-byte length and that many bytes. The first frame is the header as
// JSON. Each table's rows follow in PostgreSQL's COPY text, as any number of frames and then an empty one.
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { StartupError, toError } from '@backline/service';
import { z } from 'zod';

const MAGIC = Buffer.from('backline-backup\n');
const LENGTH_BYTES = 4;

export const FORMAT = 1;

const headerShape = z.object({
  format: z.literal(FORMAT),
  createdAt: z.string(),
  /** Those of the data folder, if the backup is of one. */
  secrets: z.object({ JWT_SECRET: z.string(), SUBGRAPH_SECRET: z.string() }).optional(),
  /** Statements. A name with no schema belongs in the database's default one. */
  schemas: z.array(z.string()),
  extensions: z.array(z.string()),
  beforeRows: z.array(z.string()),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  afterRows: z.array(z.string()),
});

export type Header = z.output<typeof headerShape>;
export type Table = Header['tables'][number];

function frame(bytes: Buffer): Buffer {
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32BE(bytes.length);
  return Buffer.concat([length, bytes]);
}

/** The bytes of a backup, before compression. */
export async function* encode(header: Header, rowsOf: (table: Table) => AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  yield Buffer.concat([MAGIC, frame(Buffer.from(JSON.stringify(header)))]);
  for (const table of header.tables) {
    for await (const chunk of rowsOf(table)) if (chunk.length > 0) yield frame(chunk);
    yield frame(Buffer.alloc(0));
  }
}

/** Reads a backup from start to end: the header, each table's rows, and then `finish`. */
export class ArchiveReader implements Disposable {
  readonly #file: string;
  readonly #stream = createGunzip();
  readonly #chunks: AsyncIterator<Buffer> = this.#stream[Symbol.asyncIterator]();
  #unread: Buffer = Buffer.alloc(0);

  constructor(file: string) {
    this.#file = file;
    // A failure also destroys the stream that is read, and is reported from there.
    pipeline(createReadStream(file), this.#stream, () => {});
    this.#stream.on('error', () => {});
  }

  async isBackup(): Promise<boolean> {
    try {
      return MAGIC.equals(await this.#take(MAGIC.length));
    } catch (error) {
      if (error instanceof DamagedArchive) return false;
      throw error;
    }
  }

  async header(): Promise<Header> {
    if (!(await this.isBackup()))
      throw new StartupError(`${this.#file} is not a file that \`backline backup\` wrote, or is damaged.`);
    const text = (await this.#frame()).toString();
    const format = Number(/^\{"format":(\d+)/.exec(text)?.[1]);
    if (format > FORMAT) throw new StartupError(`${this.#file} has format ${format}, which needs a newer Backline.`);
    try {
      return headerShape.parse(JSON.parse(text));
    } catch {
      throw new DamagedArchive(this.#file);
    }
  }

  /** The rows of the next table. */
  async *rows(): AsyncGenerator<Buffer> {
    for (let chunk = await this.#frame(); chunk.length > 0; chunk = await this.#frame()) yield chunk;
  }

  /** Reads to the end, where gzip verifies the checksum of all that came before. */
  async finish(): Promise<void> {
    if (this.#unread.length > 0 || (await this.#next())) throw new DamagedArchive(this.#file);
  }

  [Symbol.dispose](): void {
    this.#stream.destroy();
  }

  async #frame(): Promise<Buffer> {
    return this.#take((await this.#take(LENGTH_BYTES)).readUInt32BE());
  }

  async #take(count: number): Promise<Buffer> {
    const chunks = [this.#unread];
    for (let size = this.#unread.length; size < count; ) {
      const chunk = await this.#next();
      if (!chunk) throw new DamagedArchive(this.#file);
      chunks.push(chunk);
      size += chunk.length;
    }
    const bytes = chunks.length > 1 ? Buffer.concat(chunks) : this.#unread;
    this.#unread = bytes.subarray(count);
    return bytes.subarray(0, count);
  }

  async #next(): Promise<Buffer | undefined> {
    try {
      return (await this.#chunks.next()).value;
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code?.startsWith('Z_')) throw new DamagedArchive(this.#file);
      throw new StartupError(`Cannot read ${this.#file} (${toError(cause).message}).`, { cause });
    }
  }
}

class DamagedArchive extends StartupError {
  constructor(file: string) {
    super(`${file} is damaged or cut short.`);
  }
}
