// A packet's layout is stated once, and serves for both reading and writing.
import { readPacket, type ByteReader } from '#engine/kit/byte-reader.ts';
import { ByteWriter } from '#engine/kit/byte-writer.ts';
import { HEIGHT, WIDTH } from '#shared/games/mazewar/maze.ts';

export interface Layout<Value> {
  /** Undefined if the bytes hold no such value. */
  read(reader: ByteReader): Value | undefined;
  write(writer: ByteWriter, value: Value): void;
}

type Fields = Record<string, Layout<unknown>>;
type ValuesOf<Shape> = { readonly [Name in keyof Shape]: Shape[Name] extends Layout<infer V> ? V : never };

function whole(
  as: 'u8' | 'u16' | 'u24' | 'u32' | 'i8' | 'i16' | 'i32',
  width: 'u8' | 'u16' | 'u24' | 'u32',
): Layout<number> {
  return { read: (reader) => reader[as](), write: (writer, value) => writer[width](value) };
}

export const u8 = whole('u8', 'u8');
export const u16 = whole('u16', 'u16');
export const u24 = whole('u24', 'u24');
export const u32 = whole('u32', 'u32');
export const i8 = whole('i8', 'u8');
export const i16 = whole('i16', 'u16');
export const i32 = whole('i32', 'u32');

/** Always written with a closing zero, because the real clients read on until they find one. */
export function text(width: number): Layout<string> {
  return {
    read: (reader) => reader.text(width),
    write: (writer, value) => writer.terminatedText(value, width),
  };
}

export function mapped<Raw, Value>(
  layout: Layout<Raw>,
  decode: (raw: Raw) => Value | undefined,
  encode: (value: Value) => Raw,
): Layout<Value> {
  return {
    read(reader) {
      const raw = layout.read(reader);
      return raw === undefined ? undefined : decode(raw);
    },
    write: (writer, value) => layout.write(writer, encode(value)),
  };
}

export function below(limit: number, layout: Layout<number>): Layout<number> {
  return mapped(layout, (value) => (value >= 0 && value < limit ? value : undefined), Number);
}

/** One of these options, by its place among them. */
export function oneOf<Option>(options: readonly Option[], layout: Layout<number>): Layout<Option> {
  return mapped(
    layout,
    (code) => options[code],
    (option) => options.indexOf(option),
  );
}

/** A field and the unused bytes after it, which may hold anything, or be cut off by the packet's end. */
export function padded<Value>(layout: Layout<Value>, unused: number): Layout<Value> {
  return {
    read(reader) {
      const value = layout.read(reader);
      reader.skip(Math.min(unused, reader.remaining));
      return value;
    },
    write(writer, value) {
      layout.write(writer, value);
      writer.zeros(unused);
    },
  };
}

/** A field that comes after a constant. */
export function after<Value>(
  constant: Layout<number>,
  expected: number,
  layout: Layout<Value>,
): Layout<Value> {
  return {
    read: (reader) => (constant.read(reader) === expected ? layout.read(reader) : undefined),
    write(writer, value) {
      constant.write(writer, expected);
      layout.write(writer, value);
    },
  };
}

export function record<Shape extends Fields>(shape: Shape): Layout<ValuesOf<Shape>> {
  const fields = Object.entries(shape);
  return {
    read(reader) {
      const values: Record<string, unknown> = {};
      for (const [name, layout] of fields) {
        values[name] = layout.read(reader);
        if (values[name] === undefined) return undefined;
      }
      return values as ValuesOf<Shape>;
    },
    write(writer, values) {
      for (const [name, layout] of fields) layout.write(writer, values[name]);
    },
  };
}

/** A place within the maze. */
export function cell(coordinate: Layout<number>): Record<'x' | 'y', Layout<number>> {
  return { x: below(WIDTH, coordinate), y: below(HEIGHT, coordinate) };
}

type Bodies = Record<string, readonly [code: number, fields: Fields]>;

type PacketOf<Header, Types extends Bodies> = {
  [Type in keyof Types]: { readonly type: Type } & ValuesOf<Omit<Header, 'code'>> & ValuesOf<Types[Type][1]>;
}[keyof Types];

export interface Codec<Packet> {
  /** Undefined for anything but a whole, valid packet. Bytes past its end are ignored. */
  read(datagram: Buffer): Packet | undefined;
  write(packet: Packet): Buffer;
}

export type PacketFor<Some> = Some extends Codec<infer Packet> ? Packet : never;

/** Packets that share a header, whose `code` says which fields follow. */
export function codecOf<Header extends Fields & { code: Layout<number> }, Types extends Bodies>(
  headerFields: Header,
  types: Types,
): Codec<PacketOf<Header, Types>> {
  const header = record<Fields>(headerFields);
  const bodies = Object.entries(types).map(([type, [code, fields]]) => ({
    type,
    code,
    layout: record(fields),
  }));
  return {
    read: (datagram) =>
      readPacket(datagram, (reader) => {
        const { code, ...common } = header.read(reader) ?? {};
        const body = bodies.find((candidate) => candidate.code === code);
        const values = body?.layout.read(reader);
        return values && ({ type: body?.type, ...common, ...values } as PacketOf<Header, Types>);
      }),
    write(packet) {
      const writer = new ByteWriter();
      const body = bodies.find(({ type }) => type === packet.type);
      header.write(writer, { ...packet, code: body?.code });
      body?.layout.write(writer, packet);
      return writer.finish();
    },
  };
}
