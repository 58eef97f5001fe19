/** PostgreSQL 15's default set of abbreviations. */
import { once } from '../../combinators/engine/once.js'
import { spellings } from '../../combinators/kit/words.js'
import { offsetTable } from '../../combinators/vocabulary/zones.js'
import { findZone, fixedZone, type Zone } from '../../time/zone.js'
import type { PostgresOptions } from './expression.js'

const standardTimes = /* @__PURE__ */ once(() =>
  offsetTable({
    '-10': 'HST TAHT',
    '-9:30': 'MART',
    '-9': 'AKST GAMT',
    '-8': 'PST',
    '-7': 'MST',
    '-6': 'CST GALT',
    '-5': 'ACT COT EST PET',
    '-4': 'AMT AST BOT',
    '-3:30': 'NFT NST',
    '-3': 'BRA BRT GFT PMST UYT WGT',
    '-2': 'FNT',
    '-1': 'AZOT EGT',
    '0': 'GMT UCT UT UTC WET Z ZULU',
    '1': 'CET MET MEZ WAT',
    '2': 'EET IST SAST',
    '3': 'EAT FET',
    '3:30': 'IRT',
    '4': 'MUT RET SCT',
    '4:30': 'AFT',
    '5': 'MVT PKT TFT TJT UZT',
    '5:45': 'NPT',
    '6': 'ALMT BDT BTT XJT',
    '6:30': 'MMT',
    '7': 'CXT ICT WAST',
    '8': 'AWST BNT BORT CCT HKT MYT PHT',
    '8:45': 'ACWST',
    '9': 'JAYT JST KST PWT',
    '9:30': 'ACST CAST',
    '10': 'AEST CHUT DDUT LIGT MPT PGT TRUT YAPT',
    '10:30': 'LHST',
    '11': 'PONT VUT',
    '12': 'FJT GILT MHT NZST NZT TVT WAKT WFT',
    '12:45': 'CHAST',
    '13': 'TOT',
  }),
)

const daylightTimes = /* @__PURE__ */ once(() =>
  offsetTable({
    '-8': 'AKDT',
    '-7': 'PDT',
    '-6': 'MDT',
    '-5': 'CDT',
    '-4': 'EDT',
    '-3': 'ADT CLST PYST',
    '-2:30': 'NDT',
    '-2': 'BRST PMDT UYST WGST',
    '-1': 'FNST',
    '0': 'AZOST EGST',
    '1': 'BST WETDST',
    '2': 'BDST CEST CETDST MEST MESZ METDST',
    '3': 'EEST EETDST IDT',
    '4': 'MSD',
    '5': 'MUST',
    '6': 'KGST PKST UZST YEKST',
    '7': 'ALMST',
    '8': 'WADT',
    '9': 'AWSST ULAST WDT',
    '10': 'KDT',
    '10:30': 'ACDT ACSST CADT SADT',
    '11': 'AEDT AESST',
    '13': 'FJST NZDT',
    '13:45': 'CHADT',
  }),
)

/** These follow a zone's history. */
const places = /* @__PURE__ */ once(
  () =>
    new Map(
      Object.entries(
        spellings({
          'America/Argentina/Buenos_Aires': 'ART ARST',
          'America/Asuncion': 'PYT',
          'America/Caracas': 'VET',
          'America/Guyana': 'GYT',
          'America/Santiago': 'CLT',
          'Antarctica/Davis': 'DAVT',
          'Antarctica/Mawson': 'MAWT',
          'Asia/Anadyr': 'ANAST ANAT',
          'Asia/Ashgabat': 'TMT',
          'Asia/Baku': 'AZST AZT',
          'Asia/Bishkek': 'KGT',
          'Asia/Colombo': 'LKT',
          'Asia/Irkutsk': 'IRKST IRKT',
          'Asia/Kamchatka': 'PETST PETT',
          'Asia/Krasnoyarsk': 'KRAST KRAT',
          'Asia/Magadan': 'MAGST MAGT',
          'Asia/Novosibirsk': 'NOVST NOVT',
          'Asia/Omsk': 'OMSST OMST',
          'Asia/Singapore': 'SGT',
          'Asia/Tbilisi': 'GEST GET',
          'Asia/Ulaanbaatar': 'ULAT',
          'Asia/Vladivostok': 'VLAST VLAT',
          'Asia/Yakutsk': 'YAKST YAKT',
          'Asia/Yekaterinburg': 'YEKT',
          'Asia/Yerevan': 'AMST',
          'Atlantic/Stanley': 'FKST FKT',
          'Australia/Lord_Howe': 'LHDT',
          'Europe/Volgograd': 'VOLT',
          'Indian/Chagos': 'IOT',
          'Pacific/Easter': 'EASST EAST',
          'Pacific/Fakaofo': 'TKT',
          'Pacific/Kiritimati': 'LINT',
          'Pacific/Kosrae': 'KOST',
          'Pacific/Niue': 'NUT',
          'Pacific/Rarotonga': 'CKT',
        }),
      ),
    ),
)

/** MSK is Moscow's standard time, even in summer: +03:00, but for March 2011 to October 2014. */
export const MOSCOW: Zone = {
  name: '',
  offsetAt: (moment) => (moment >= 1_301_180_400 && moment < 1_414_274_400 ? 14_400 : 10_800),
}

/** A fixed offset, a fixed offset that is a daylight time, or the changing offset of a place. */
export type AbbreviationKind = 'standard' | 'daylight' | 'place'

const kinds = (names: Iterable<string>, kind: AbbreviationKind) =>
  Array.from(names, (name) => [name, kind] as const)

const zoneMeant = (value: unknown): Zone | undefined =>
  typeof value === 'string'
    ? findZone(value)
    : Number.isInteger(value) && Math.abs(Number(value)) < 86_400
      ? fixedZone(Number(value))
      : undefined

export const isAbbreviationSet = (value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null) &&
  Object.entries(value).every(([name, meaning]) => /^[a-z]{1,10}$/i.test(name) && zoneMeant(meaning))

/** Every abbreviation in capitals, the caller's last so that they override. */
export const abbreviationKinds = ({
  abbreviations: custom = {},
  version,
}: PostgresOptions): (readonly [string, AbbreviationKind])[] => [
  ...(version === 18
    ? localNames().map((name) => [name, isDaylightName(name) ? 'daylight' : 'standard'] as const)
    : []),
  ...kinds(standardTimes().keys(), 'standard'),
  ...kinds(daylightTimes().keys(), 'daylight'),
  ...kinds([...places().keys(), 'MSK'], 'place'),
  ...Object.entries(custom).map(
    ([name, meaning]) =>
      [name.toUpperCase(), /^[A-Z]/i.test(String(meaning)) ? 'place' : 'standard'] as const,
  ),
]

export function zoneOfAbbreviation(name: string, custom: PostgresOptions['abbreviations']): Zone | undefined {
  const own = custom && Object.entries(custom).findLast(([word]) => word.toUpperCase() === name)
  if (own) return zoneMeant(own[1])
  const offset = standardTimes().get(name) ?? daylightTimes().get(name)
  if (offset !== undefined) return fixedZone(offset)
  return name === 'MSK' ? MOSCOW : zoneMeant(places().get(name))
}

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

const localNames = (): string[] => [MEAN_TIME, ...LOCAL_MEANINGS.flatMap(([, hours]) => Object.keys(hours))]

const isDaylightName = (name: string): boolean => /DT$|WEST/.test(name)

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

/** The options, with what an abbreviation means in the zone `home`. From version 18 on, that comes before all else. */
export function withLocalMeaning(options: PostgresOptions, name: string, home: Zone): PostgresOptions {
  const offset = options.version === 18 ? localOffset(name, home) : undefined
  return offset === undefined ? options : { ...options, abbreviations: { [name]: offset } }
}
