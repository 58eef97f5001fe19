/** Gives the command and GNU date the same options and formats, and compares what they write. */
import { runCommand } from '../support/command.js'
import { seeded } from '../support/random.js'
import { lines, output } from './shell.js'

const ZONES = `UTC Europe/Berlin Europe/London Europe/Dublin Europe/Moscow America/New_York America/St_Johns
  America/Sao_Paulo Asia/Kolkata Asia/Kathmandu Asia/Tokyo Australia/Lord_Howe Pacific/Auckland`.split(/\s+/)

const OPTIONS = `-I -Idate -Ihours -Iminutes -Iseconds -Ins -Is -Imin --iso-8601 --iso-8601=seconds --iso=ns
  -R --rfc-email --rfc-2822 --rfc-3339=date --rfc-3339=seconds --rfc-3339=ns`.split(/\s+/)

const DIRECTIVES = [...'aAbBcCdDeFgGhHIjklmMnNpPqrRsStTuUVwWxXyYzZ', ':z', '::z', ':::z']
const TEXTS_A_RUN = 20

function drawDirective(random) {
  const flags = random.pick(['', '', '', '-', '_', '0', '+', '^', '#', '^_', '-#', '_0'])
  return `%${flags}${random.chance(0.3) ? random.between(1, 14) : ''}${random.pick(DIRECTIVES)}`
}

const drawFormat = (random) =>
  `+${Array.from({ length: 5 }, () => drawDirective(random)).join(random.pick([' ', '%%', ' é ', '%Q']))}`

/** Zone data differs between Node and the host before 1970, so earlier years are drawn in UTC alone. */
function drawText(random, isUtc) {
  const year = isUtc && random.chance(0.3) ? random.between(100, 12_000) : random.between(1971, 2100)
  // The days around New Year are where the ways of counting weeks differ.
  const day = random.chance(0.3) ? random.between(-7, 7) : random.between(0, 365)
  const seconds = Date.UTC(year, 0, day) / 1000 + random.between(0, 86_399)
  if (random.chance(0.7)) return `@${seconds}${random.pick(['', '.5', '.012', '.123456789'])}`
  return `${year}-06-05 12:00 ${random.pick(['', 'UTC', '+0530', '-0800'])}`
}

function drawRun(random) {
  const isUtc = random.chance(0.3)
  const texts = Array.from({ length: TEXTS_A_RUN }, () => drawText(random, isUtc))
  const source = random.pick([['-f', '-'], ['--file=-'], ['-f-'], ['-d', texts[0]], [`--date=${texts[0]}`]])
  const format = random.chance(0.3) ? random.pick(OPTIONS) : drawFormat(random)
  const args = [...(isUtc ? [random.pick(['-u', '--utc', '--universal'])] : []), ...source, format]
  return {
    args,
    zone: random.pick(ZONES),
    isUtc,
    input: source.join().includes(texts[0]) ? '' : texts.join('\n'),
  }
}

async function differenceOf({ args, zone, isUtc, input }) {
  const theirs = output('date', args, { input, env: { PATH: process.env.PATH, LC_ALL: 'C', TZ: zone } })
  const { stdout, stderr } = await runCommand(
    ['gnu', ...(isUtc ? [] : ['--zone', zone]), ...args],
    [Buffer.from(input)],
  )
  if (stdout === theirs) return []
  const [theirLines, ourLines] = [theirs, stdout + stderr].map((text) => text.split('\n'))
  const at = theirLines.findIndex((line, index) => line !== ourLines[index])
  return [`  ${args.join(' ')} in ${zone}:\n    date     ${theirLines[at]}\n    datelect ${ourLines[at]}`]
}

async function commandLine({ name, count, seed, show }) {
  const random = seeded(seed)
  const runs = Array.from({ length: Math.ceil(count / 4) }, () => drawRun(random))
  const differences = []
  for (const run of runs) differences.push(...(await differenceOf(run)))
  for (const difference of differences.slice(0, show)) console.log(difference)
  const [version] = lines(output('date', ['--version']))
  console.log(`${name}: agrees on ${runs.length - differences.length} of ${runs.length} runs with ${version}`)
  return differences.length === 0
}

export const checks = { commandLine }
