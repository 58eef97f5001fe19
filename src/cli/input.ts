/** Turns the bytes of a file or of standard input into text and lines, in constant memory. */
import { closeSync, openSync, readSync } from 'node:fs'
import { quote, type InputTooLong } from '../combinators/errors.js'
import { MAX_LENGTH } from '../combinators/kit/run.js'
import type { Streams } from './streams.js'
import { UsageError } from './usage.js'

/** A text, piece by piece. */
export type Pieces = AsyncIterable<string> | Iterable<string>

type Decoder = InstanceType<typeof TextDecoder>

/** By the byte-order mark, or else by which half of the first character is zero. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : 'utf-8'
}

function decoderNamed(encoding: string): Decoder {
  try {
    return new TextDecoder(encoding)
  } catch {
    throw new UsageError(
      `There is no encoding ${quote(encoding)}. Try one such as windows-1252 or shift_jis.`,
    )
  }
}

/** Small enough that the answers to one chunk are written before the garbage collector has to move them. */
const CHUNK_SIZE = 16_384

/** Each chunk overwrites the one before. */
function* chunksOf(file: string): Generator<Uint8Array> {
  const descriptor = openSync(file, 'r')
  const buffer = new Uint8Array(CHUNK_SIZE)
  try {
    for (let size; (size = readSync(descriptor, buffer)) > 0;) yield buffer.subarray(0, size)
  } finally {
    closeSync(descriptor)
  }
}

async function* decode(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  decoder?: Decoder,
): AsyncGenerator<string> {
  let held: Uint8Array = new Uint8Array(0)
  for await (const chunk of chunks) {
    held = decoder ? chunk : Buffer.concat([held, chunk])
    if (!decoder && held.length < 2) continue
    decoder ??= new TextDecoder(encodingOf(held))
    yield decoder.decode(held, { stream: true })
  }
  yield decoder ? decoder.decode() : new TextDecoder().decode(held)
}

/** The text of a file, or of standard input for "-", piece by piece. CRLF and CR become LF. */
export async function* inputOf(file: string, streams: Streams, encoding?: string): AsyncGenerator<string> {
  const decoder = encoding === undefined ? undefined : decoderNamed(encoding)
  let followsCarriageReturn = false
  for await (const text of decode(file === '-' ? streams.stdin : chunksOf(file), decoder)) {
    if (text === '') continue
    yield (followsCarriageReturn ? text.replace(/^\n/, '') : text).replace(/\r\n?/g, '\n')
    followsCarriageReturn = text.endsWith('\r')
  }
}

/** A decoder puts U+FFFD for bytes that it cannot read, and UTF-32 read as UTF-16 is full of U+0000. */
export const isGarbled = (text: string): boolean => text.includes('\ufffd') || text.includes('\0')

export const GARBLED =
  'The input is not text in UTF-8 or UTF-16. Name its encoding with --encoding, or convert it.'

/** No more than about this many characters are held to see what kind of text follows. */
const MAX_START = 2 ** 17

/** Reads the start of a text until `isEnough`. Returns that start, and the whole text to be read from its beginning. */
export async function peek(
  pieces: Pieces,
  isEnough: (start: string) => boolean,
): Promise<[start: string, all: Pieces]> {
  const rest = (async function* () {
    yield* pieces
  })()
  let start = ''
  while (start.length < MAX_START && !isEnough(start)) {
    const { done, value } = await rest.next()
    if (done) break
    start += value
  }
  async function* all(): AsyncGenerator<string> {
    yield start
    yield* rest
  }
  return [start, all()]
}

/** The error for a line or a cell that was too long to keep. */
export const tooLong = (length: number): InputTooLong => ({
  _tag: 'InputTooLong',
  message: `The text has ${length} characters; the limit is ${MAX_LENGTH}.`,
  span: { start: MAX_LENGTH, end: length },
  length,
  limit: MAX_LENGTH,
})

/** The lines of a text, in batches as they arrive. A line past the limit is only counted. */
export async function* linesOf(pieces: Pieces): AsyncGenerator<(string | InputTooLong)[]> {
  let unfinished = ''
  let dropped = 0
  function finished(line: string): string | InputTooLong {
    const length = dropped + line.length
    dropped = 0
    return length > MAX_LENGTH ? tooLong(length) : line
  }
  for await (const piece of pieces) {
    const lines = (unfinished + piece).split('\n')
    unfinished = lines.pop() ?? ''
    yield lines.map(finished)
    if (unfinished.length <= MAX_LENGTH) continue
    dropped += unfinished.length
    unfinished = ''
  }
  if (dropped + unfinished.length > 0) yield [finished(unfinished)]
}
