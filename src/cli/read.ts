/** `datelect DIALECT` and `datelect compare`: one text, or a stream of one text a line. */
import { evaluating, explaining, listingUpcoming, type Answer, type Answerer, type Job } from './answer.js'
import type { Arguments } from './arguments.js'
import { positiveCount, readerOf } from './dialect-options.js'
import type { Name } from './dialects.js'
import { GARBLED, isGarbled, linesOf, inputOf } from './input.js'
import type { Flags } from './options.js'
import { oneLineOf } from './render.js'
import { BAD_TEXT, SUCCESS, write, type Streams } from './streams.js'
import { UsageError } from './usage.js'

async function answerOne(
  { pieces, notes = [], remarks = [], isRefused }: Answer,
  streams: Streams,
): Promise<number> {
  for (const piece of pieces) await write(streams.stdout, `${piece}\n`)
  for (const note of notes) await write(streams.stdout, `${note}\n`)
  for (const remark of remarks) await write(streams.stderr, `${remark}\n`)
  return isRefused ? BAD_TEXT : SUCCESS
}

async function answerEach(
  answer: Answerer,
  batches: AsyncIterable<string[]>,
  streams: Streams,
): Promise<number> {
  let status = SUCCESS
  let number = 0
  function answerBatch(lines: readonly string[]): [output: string, errors: string] {
    let [output, errors] = ['', '']
    for (const line of lines) {
      const { pieces, notes, remarks, isRefused } = answer(line)
      number++
      output += `${oneLineOf(pieces)}\n`
      if (notes ?? remarks) {
        const hints = isRefused && isGarbled(line) ? [GARBLED] : []
        for (const remark of [...(notes ?? []), ...(remarks ?? []), ...hints]) {
          errors += `line ${number}: ${remark}\n`
        }
      }
      if (isRefused) status = BAD_TEXT
    }
    return [output, errors]
  }
  for await (const lines of batches) {
    const [output, errors] = answerBatch(lines)
    await write(streams.stdout, output)
    await write(streams.stderr, errors)
  }
  return status
}

async function answererOf(
  job: Job,
  flags: Flags,
  name: Name | undefined,
  isStream: boolean,
): Promise<Answerer> {
  const count = positiveCount('upcoming', flags.upcoming)
  if (flags.explain && (name === undefined || count !== undefined)) {
    throw new UsageError(
      '--explain shows one dialect reaching one value, so it goes with neither compare nor --upcoming.',
    )
  }
  if (name === undefined) return (await import('./compare.js')).comparing(job, isStream)
  if (count !== undefined) return listingUpcoming(job, count)
  return (flags.explain ? explaining : evaluating)(job, name, await readerOf(name, flags))
}

/** The one text that the arguments give, if they give one. A lone "-" names standard input. */
function textGiven({ flags: { date = [], file }, words }: Arguments): string | undefined {
  const joined = words.join(' ')
  const texts = words.length > 0 && joined !== '-' ? [...date, joined] : date
  if (texts.length > 1) {
    throw new UsageError('Give one text. After -d, put a text of several words in quotes.')
  }
  if (texts.length > 0 && file !== undefined) throw new UsageError('Give a text or --file, not both.')
  return texts[0]
}

/** Reads with the dialect of this name, or else compares. */
export async function readTexts(
  job: Job,
  args: Arguments,
  name: Name | undefined,
  streams: Streams,
): Promise<number> {
  const { flags, words } = args
  if (flags.wrapped) throw new UsageError('--wrapped is for find only.')
  const text = textGiven(args)
  const answer = await answererOf(job, flags, name, text === undefined)
  if (text !== undefined) return answerOne(answer(text), streams)
  if (flags.file === undefined && words.length === 0 && streams.stdin.isTTY) {
    throw new UsageError('Give a text, --file, or lines on standard input.')
  }
  // A blank line in a file is a gap, though several dialects would read it as now.
  const gap = { pieces: flags.json ? ['null'] : [] }
  const batches = linesOf(inputOf(flags.file ?? '-', streams, flags.encoding))
  return answerEach((line) => (line.trim() === '' ? gap : answer(line)), batches, streams)
}
