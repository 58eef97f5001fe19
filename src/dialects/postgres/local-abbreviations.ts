/** From version 18 on, the abbreviations of the session's zone come before all others. */
import type { Zone } from '../../time/zone.js'
import type { PostgresOptions } from './expression.js'

/** Those in use since 1990 that the default set lacks or reads otherwise, in hours east of UTC. */
const LOCAL_MEANINGS: readonly (readonly [zones: RegExp, hours: Readonly<Record<string, number>>])[] = [
  [/Blantyre|Bujumbura|Gaborone|Harare|Juba|Khartoum|Kigali|Lubumbashi|Lusaka|Maputo|Windhoek/i, { CAT: 2 }],
  [/Azores|Canary|Fae?roe|Lisbon|Madeira|Portugal|^WET/i, { WEST: 1 }],
  [/Chongqing|Chungking|Harbin|Maca|Shanghai|Taipei|^PRC|^ROC/i, { CST: 8, CDT: 9 }],
  [/Havana|Cuba/i, { CST: -5, CDT: -4 }],
  [/Dublin|^Eire/i, { IST: 1 }],
  [/Calcutta|Kolkata/i, { IST: 5.5 }],
  [/Manila/i, { PST: 8, PDT: 9 }],
  [/Jakarta|Pontianak/i, { WIB: 7 }],
  [/Makassar|Ujung/i, { WITA: 8 }],
  [/Jayapura/i, { WIT: 9 }],
  [/Perth|Australia.West/i, { AWDT: 9 }],
  [/Guam|Saipan/i, { CHST: 10, GST: 10 }],
  [/Midway|Pago|Samoa/i, { SST: -11 }],
  [/Adak|Aleutian|Atka/i, { HDT: -9 }],
]

/** Local mean time, which the server writes for dates from before standard time. */
const MEAN_TIME = 'LMT'
const BEFORE_STANDARD_TIME = -1e10

export const localNames = (): string[] => [
  MEAN_TIME,
  ...LOCAL_MEANINGS.flatMap(([, hours]) => Object.keys(hours)),
]

export const isDaylightName = (name: string): boolean => /DT$|WEST/.test(name)

function localOffset(name: string, home: Zone): number | undefined {
  if (name === MEAN_TIME) {
    const offset = home.offsetAt(BEFORE_STANDARD_TIME)
    // A zone that is no place, such as UTC, has a round offset even then.
    return offset % 900 === 0 ? undefined : offset
  }
  const hours = LOCAL_MEANINGS.find(([zones, meanings]) => name in meanings && zones.test(home.name))?.[1][
    name
  ]
  return hours === undefined ? undefined : hours * 3600
}

/** The options, with the meaning that an abbreviation has in `home` laid over any other. */
export function withLocalMeaning(options: PostgresOptions, name: string, home: Zone): PostgresOptions {
  const offset = options.version === 18 ? localOffset(name, home) : undefined
  return offset === undefined ? options : { ...options, abbreviations: { [name]: offset } }
}
