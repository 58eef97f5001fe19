/** The zone whose clocks a recurrence follows. */
import { instantAt, right, zoneOfInstant, type Setting, type Trace, type Zone } from '../../../core/index.js'
import { clock, phraseOf, sizeOf, type Clock, type Phrase, type WrittenZone } from '../../../phrases/index.js'
import { dialects } from '../language.js'
import type { Choices } from './choices.js'
import { tagged, type Clause } from './expression.js'
import { clash, type Resolved } from './faults.js'

const clocksOf = (clause: Clause): readonly Clock[] =>
  clause._tag === 'Times' ? clause.clocks : clause._tag === 'Hours' ? [clause.from, clause.to] : []

function phrasesOf(clause: Clause): readonly Phrase[] {
  if (clause._tag === 'Also') return clause.dates
  const period = clause._tag === 'During' ? clause.period : undefined
  return period?._tag === 'Range' ? [period.start, period.end].flatMap((bound) => bound?.phrase ?? []) : []
}

const zonesOf = (clause: Clause): (WrittenZone | null | undefined)[] => [
  ...clocksOf(clause).map(({ zone }) => zone),
  ...phrasesOf(clause).flatMap(({ zone, terms }) => [
    zone,
    ...terms.map((term) => (term._tag === 'Clock' ? term.zone : null)),
  ]),
]

export const writtenZones = (clauses: readonly Clause[]): WrittenZone[] => [
  ...tagged(clauses, 'NamedZone', 'Abbreviation'),
  ...clauses.flatMap(zonesOf).flatMap((zone) => zone ?? []),
]

/** People write "EST" all year round, so an abbreviation stands for the region that uses it for a part of the year. */
function zoneNamed(written: WrittenZone, setting: Setting, { warn }: Choices): Resolved<Zone> {
  const noon = phraseOf({ ...clock(12, null, false, written.span), zone: written })
  const moments = [0, 1, 2, 3].map((quarters) => setting.now.epochSeconds + quarters * sizeOf('quarter'))
  const others: Zone[] = []
  const warnings: Parameters<Trace['warn']>[] = []
  const trace: Trace = { step: () => undefined, warn: (...warning) => warnings.push(warning) }
  const [first, ...later] = moments.map((moment) =>
    dialects.parts.instant.reduce(
      noon,
      { ...setting, now: instantAt(setting.zone, moment) ?? setting.now },
      trace,
      {},
    ),
  )
  if (first?._tag !== 'Right') return first ?? right(setting.zone)
  const offered = warnings.flatMap(([, , , alternatives = []]) => alternatives)
  for (const value of [
    ...later.flatMap((result) => (result._tag === 'Right' ? result.right : [])),
    ...offered,
  ]) {
    if (value._tag === 'Instant') others.push(zoneOfInstant(value))
  }
  const zone = zoneOfInstant(first.right)
  const offsetsOf = (each: Zone) => new Set(moments.map((moment) => each.offsetAt(moment)))
  const region = [zone, ...others].find(
    (each) => offsetsOf(each).size > 1 && offsetsOf(each).has(first.right.offsetSeconds),
  )
  const [warning] = warnings
  if (!region && warning) warn(warning[0], warning[1], warning[2])
  return right(region ?? zone)
}

/** The setting, in the zone that the text names if it names one. */
export function settingFor(
  clauses: readonly Clause[],
  setting: Setting,
  choices: Choices,
): Resolved<Setting> {
  const written = writtenZones(clauses)
  const [first] = written
  if (!first) return right(setting)
  const other = written.find(({ name }) => name !== first.name)
  if (other) return clash(first, other)
  const zone = zoneNamed(first, setting, choices)
  if (zone._tag === 'Left') return zone
  const { epochSeconds, nanosecond } = setting.now
  return right({
    ...setting,
    zone: zone.right,
    now: instantAt(zone.right, epochSeconds, nanosecond) ?? setting.now,
  })
}
