/** The zone whose clocks a recurrence follows. */
import { instantAt, right, zoneOfInstant, type Trace, type Zone } from '../../../core/index.js'
import { andThen } from '../../../core/results.js'
import type { Phrase, WrittenZone } from '../../expression.js'
import { sizeOf } from '../../periods.js'
import { clock, phraseOf } from '../../terms.js'
import { isMoment, phrasesOf, tagged, type Clause } from '../expression.js'
import { clash, type RepeatScope, type Resolved } from './scope.js'

const zonesOfPhrase = ({ zone, terms }: Phrase) => [
  zone,
  ...terms.map((term) => term._tag === 'Clock' && term.zone),
]

function zonesOf(clause: Clause): (WrittenZone | null | undefined | false)[] {
  if (clause._tag === 'NamedZone' || clause._tag === 'Abbreviation') return [clause]
  if (clause._tag === 'Times') return clause.clocks.map(({ zone }) => zone)
  if (clause._tag === 'Hours') return [clause.from.zone, clause.to.zone]
  if (clause._tag === 'Except') {
    return tagged(clause.exceptions, 'Phrase').filter(isMoment).flatMap(zonesOfPhrase)
  }
  if (clause._tag === 'Also') return clause.dates.flatMap(zonesOfPhrase)
  return clause._tag === 'During' && clause.period._tag === 'Range'
    ? phrasesOf(clause.period).flatMap(zonesOfPhrase)
    : []
}

export function writtenZones(clauses: readonly Clause[]): WrittenZone[] {
  const zones = []
  for (const clause of clauses) for (const zone of zonesOf(clause)) if (zone) zones.push(zone)
  return zones
}

/** People write "EST" all year round, so an abbreviation stands for the region that uses it for a part of the year. */
function zoneNamed(written: WrittenZone, { setting, speaker, warn }: RepeatScope): Resolved<Zone> {
  const noon = phraseOf({ ...clock(12, null, false, written.span), zone: written })
  const moments = [0, 1, 2, 3].map((quarters) => setting.now.epochSeconds + quarters * sizeOf('quarter'))
  const warnings: Parameters<Trace['warn']>[] = []
  const trace: Trace = { step: () => undefined, warn: (...warning) => warnings.push(warning) }
  const readAt = (moment: number) =>
    speaker.dates.instant.reduce(
      noon,
      { ...setting, now: instantAt(setting.zone, moment) ?? setting.now },
      trace,
      {},
    )
  return andThen(readAt(setting.now.epochSeconds), (first) => {
    const later = moments
      .slice(1)
      .map(readAt)
      .flatMap((result) => (result._tag === 'Right' ? result.right : []))
    const offered = warnings.flatMap(([, , , alternatives = []]) => alternatives)
    const zones = [first, ...later, ...offered].flatMap((each) =>
      each._tag === 'Instant' ? zoneOfInstant(each) : [],
    )
    const region = zones.find((zone) => {
      const offsets = new Set(moments.map((moment) => zone.offsetAt(moment)))
      return offsets.size > 1 && offsets.has(first.offsetSeconds)
    })
    const [warning] = warnings
    if (!region && warning) warn(warning[0], warning[1], warning[2])
    return right(region ?? zoneOfInstant(first))
  })
}

/** The scope, in the zone that the text names if it names one. */
export function inWrittenZone(clauses: readonly Clause[], scope: RepeatScope): Resolved<RepeatScope> {
  const [first, ...rest] = writtenZones(clauses)
  if (!first) return right(scope)
  const other = rest.find(({ name }) => name !== first.name)
  if (other) return clash(first, other, scope)
  const { setting } = scope
  return andThen(zoneNamed(first, scope), (zone) => {
    const now = instantAt(zone, setting.now.epochSeconds, setting.now.nanosecond) ?? setting.now
    return right({ ...scope, setting: { ...setting, zone, now } })
  })
}
