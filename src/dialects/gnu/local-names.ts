import { once } from '../../combinators/engine/once.js'
import type { Zone } from '../../time/zone.js'
import { isDaylightAt, QUARTER } from './mktime.js'
import type { HomeZone } from './tz.js'

/**
 * What zones call their own time. Intl does not tell, so a zone's names are found from its place
 * and its standard offset in hours. South America is left out: its zones go by numbers.
 */
const NORTH_AMERICA =
  /^(?:US|Canada|Mexico|Atlantic\/Ber|Pacific\/Hon|[CEHMP]ST|Jam|Nav|America\/(?!Ar[ag]|Asu|Bo[ag]|Camp|Cara|Coy|Cui|Eir|Gu(?:ayaq|y)|Hav|La_|Lim|Manau|Porto_|Rio_|Santi))/i
const EUROPE =
  /^(?:Europe|Africa\/(?!Casa|El_)|Arctic|Atlantic|Asia\/(?:Amm|Bei|Dam|Fam|Gaz|Heb|Nic)|[CEW]ET|Egypt|Libya|Po)/i

const FAMILIES: readonly (readonly [places: RegExp, hours: number, ...standardAndDaylight: string[]])[] = [
  [NORTH_AMERICA, -3.5, 'NST', 'NDT'],
  [NORTH_AMERICA, -4, 'AST', 'ADT'],
  [NORTH_AMERICA, -5, 'EST', 'EDT'],
  [NORTH_AMERICA, -6, 'CST', 'CDT'],
  [NORTH_AMERICA, -7, 'MST', 'MDT'],
  [NORTH_AMERICA, -8, 'PST', 'PDT'],
  [NORTH_AMERICA, -9, 'AKST', 'AKDT'],
  [NORTH_AMERICA, -10, 'HST', 'HDT'],
  [/Havana|Cuba/i, -5, 'CST', 'CDT'],
  [/London|Belfast|Jersey|Guernsey|Isle_of|^GB/i, 0, 'GMT', 'BST'],
  [/Dublin|^Eire/i, 0, 'GMT', 'IST'],
  [/Lisbon|Canary|Fae?roe|Madeira|Portugal|^WET/i, 0, 'WET', 'WEST'],
  [/Johannesburg|Maseru|Mbabane/i, 2, 'SAST'],
  [/^Africa\/(?!Alg|Ceu|Tun|Tri|Casa|El_)/i, 1, 'WAT'],
  [/^Africa\/(?!Cai|Tri)/i, 2, 'CAT'],
  [/^(?:Africa|Indian)/i, 3, 'EAT'],
  [/^MET/i, 1, 'MET', 'MEST'],
  [EUROPE, 1, 'CET', 'CEST'],
  [EUROPE, 2, 'EET', 'EEST'],
  [/Moscow|Simferopol|Kirov|Volgograd|W-SU/i, 3, 'MSK', 'MSD'],
  [/Moscow|Simferopol|Kirov|Volgograd|W-SU/i, 4, 'MSK'],
  [/Jerusalem|Tel_Aviv|Israel/i, 2, 'IST', 'IDT'],
  [/Karachi/i, 5, 'PKT', 'PKST'],
  [/Kolkata|Calcutta/i, 5.5, 'IST'],
  [/Jakarta|Pontianak/i, 7, 'WIB'],
  [/Makassar|Ujung/i, 8, 'WITA'],
  [/Jayapura/i, 9, 'WIT'],
  [/Hong_?Kong/i, 8, 'HKT', 'HKST'],
  [/Shanghai|Chongqing|Chungking|Harbin|Taipei|Maca[ou]|^PRC|^ROC/i, 8, 'CST', 'CDT'],
  [/Manila/i, 8, 'PST', 'PDT'],
  [/Tokyo|Japan/i, 9, 'JST'],
  [/Seoul|Pyongyang|^ROK/i, 9, 'KST', 'KDT'],
  [/^Australia/i, 8, 'AWST', 'AWDT'],
  [/^Australia/i, 9.5, 'ACST', 'ACDT'],
  [/^Australia\/(?!Lord|LHI)|Macquarie/i, 10, 'AEST', 'AEDT'],
  [/Auckland|McMurdo|South_Pole|^NZ$/i, 12, 'NZST', 'NZDT'],
  [/Pago_Pago|Midway|Samoa/i, -11, 'SST'],
]

/** GMT is left out: it is the same everywhere, even in London. */
const familiesByName = /* @__PURE__ */ once(() => {
  const names = FAMILIES.flatMap(([, , ...own]) => own).filter((name) => name !== 'GMT')
  return new Map(names.map((name) => [name, FAMILIES.filter((family) => family.includes(name))]))
})

export const localNames = (): readonly string[] => [...familiesByName().keys()]

export const canBeLocal = (name: string): boolean => familiesByName().has(name)

function nameAt(zone: Zone, moment: number, isDaylight: boolean): string | undefined {
  const hours = zone.offsetAt(moment) / 3600 - (isDaylight ? 1 : 0)
  const [, , standard, daylight] =
    FAMILIES.find(([places, own]) => own === hours && places.test(zone.name)) ?? []
  return isDaylight ? daylight : standard
}

const seasonCalled = (isDaylight: boolean) => (isDaylight ? 'daylight' : 'standard')

/**
 * Which of the zone's own times `name` stands for, if any. Like `date`, this knows only the names in use
 * now and over the next three quarters.
 */
export function localSeason(name: string, zone: HomeZone, now: number): 'daylight' | 'standard' | undefined {
  if (zone.names) return zone.names.includes(name) ? seasonCalled(name !== zone.names[0]) : undefined
  const hours = zone.offsetAt(now) / 3600
  const couldApply = familiesByName()
    .get(name)
    ?.some(([places, own]) => Math.abs(own - hours) <= 1 && places.test(zone.name))
  if (!couldApply) return undefined
  const isDaylightNow = isDaylightAt(zone, now)
  if (nameAt(zone, now, isDaylightNow) === name) return seasonCalled(isDaylightNow)
  const other = [1, 2, 3]
    .map((count) => now + count * QUARTER)
    .find((moment) => isDaylightAt(zone, moment) !== isDaylightNow)
  return other !== undefined && nameAt(zone, other, !isDaylightNow) === name
    ? seasonCalled(!isDaylightNow)
    : undefined
}
