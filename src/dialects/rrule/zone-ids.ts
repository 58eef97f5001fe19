/** The names that calendars give to zones in TZID. */
import { once } from '../../combinators/index.js'
import { findZone, wallTime, type Zone } from '../../core/index.js'
import { parseSeconds } from '../../time/wall.js'
import { fixedZone } from '../../time/zone.js'

/**
 * Outlook names a zone as Windows does: "Pacific Standard Time". These are the names, less "Standard Time", each
 * with the city of IANA's zone that has the same rules.
 */
const CITIES_BY_AREA = {
  Africa:
    'E. Africa=Nairobi,Egypt=Cairo,Libya=Tripoli,Morocco=Casablanca,Namibia=Windhoek,Sao Tome=Sao_Tome,' +
    'South Africa=Johannesburg,South Sudan=Juba,Sudan=Khartoum,W. Central Africa=Lagos',
  America:
    'Alberta=Edmonton,British Columbia=Vancouver,Manitoba=Winnipeg,' +
    'Alaskan=Anchorage,Aleutian=Adak,Argentina=Buenos_Aires,Atlantic=Halifax,Bahia=Bahia,Canada Central=Regina,' +
    'Central America=Guatemala,Central Brazilian=Cuiaba,Central=Chicago,Central (Mexico)=Mexico_City,Cuba=Havana,' +
    'E. South America=Sao_Paulo,Eastern=New_York,Eastern (Mexico)=Cancun,Greenland=Godthab,Haiti=Port-au-Prince,' +
    'Magallanes=Punta_Arenas,Montevideo=Montevideo,Mountain=Denver,Mountain (Mexico)=Mazatlan,' +
    'Newfoundland=St_Johns,Pacific=Los_Angeles,Pacific (Mexico)=Tijuana,Pacific SA=Santiago,Paraguay=Asuncion,' +
    'SA Eastern=Cayenne,SA Pacific=Bogota,SA Western=La_Paz,Saint Pierre=Miquelon,Tocantins=Araguaina,' +
    'Turks And Caicos=Grand_Turk,US Eastern=Indianapolis,US Mountain=Phoenix,Venezuela=Caracas,Yukon=Whitehorse',
  Asia:
    'Afghanistan=Kabul,Altai=Barnaul,Arab=Riyadh,Arabian=Dubai,Arabic=Baghdad,Azerbaijan=Baku,Bangladesh=Dhaka,' +
    'Caucasus=Yerevan,Central Asia=Bishkek,China=Shanghai,Ekaterinburg=Yekaterinburg,Georgian=Tbilisi,' +
    'India=Kolkata,Iran=Tehran,Israel=Jerusalem,Jordan=Amman,Korea=Seoul,Magadan=Magadan,Middle East=Beirut,' +
    'Myanmar=Yangon,N. Central Asia=Novosibirsk,Nepal=Kathmandu,North Asia=Krasnoyarsk,North Asia East=Irkutsk,' +
    'North Korea=Pyongyang,Omsk=Omsk,Pakistan=Karachi,Qyzylorda=Qyzylorda,Sakhalin=Sakhalin,SE Asia=Bangkok,' +
    'Singapore=Singapore,Sri Lanka=Colombo,Syria=Damascus,Taipei=Taipei,Tokyo=Tokyo,Tomsk=Tomsk,' +
    'Transbaikal=Chita,Ulaanbaatar=Ulaanbaatar,Vladivostok=Vladivostok,W. Mongolia=Hovd,West Asia=Tashkent,' +
    'West Bank=Hebron,Yakutsk=Yakutsk,Russia Time Zone 10=Srednekolymsk,Russia Time Zone 11=Kamchatka',
  Atlantic: 'Azores=Azores,Cape Verde=Cape_Verde,Greenwich=Reykjavik',
  Australia:
    'AUS Central=Darwin,Aus Central W.=Eucla,AUS Eastern=Sydney,Cen. Australia=Adelaide,E. Australia=Brisbane,' +
    'Lord Howe=Lord_Howe,Tasmania=Hobart,W. Australia=Perth',
  Etc: 'Dateline=GMT+12',
  Europe:
    'Astrakhan=Astrakhan,Belarus=Minsk,Central Europe=Budapest,Central European=Warsaw,E. Europe=Chisinau,' +
    'FLE=Kiev,GMT=London,GTB=Bucharest,Kaliningrad=Kaliningrad,Romance=Paris,Russian=Moscow,Saratov=Saratov,' +
    'Turkey=Istanbul,Volgograd=Volgograd,W. Europe=Berlin,Russia Time Zone 3=Samara',
  Indian: 'Mauritius=Mauritius',
  Pacific:
    'Bougainville=Bougainville,Central Pacific=Guadalcanal,Chatham Islands=Chatham,Easter Island=Easter,Fiji=Fiji,' +
    'Hawaiian=Honolulu,Line Islands=Kiritimati,Marquesas=Marquesas,New Zealand=Auckland,Norfolk=Norfolk,' +
    'Samoa=Apia,Tonga=Tongatapu,West Pacific=Port_Moresby',
}

/**
 * Outlook may also write the label that Windows shows: "(UTC+01:00) Amsterdam, Berlin, Rome". Most labels hold one
 * of the names or cities above. These are the places in the others, each with a name or a city from above.
 */
const OTHER_PLACES =
  'Abu Dhabi=Dubai,Alaska=Alaskan,Anadyr=Kamchatka,Arizona=Phoenix,Astana=Qyzylorda,Baja California=Tijuana,' +
  'Beijing=China,Brasilia=Sao Paulo,Cabo Verde=Cape Verde,Chetumal=Cancun,Chokurdakh=Srednekolymsk,' +
  'Hawaii=Hawaiian,Helsinki=FLE,Indiana=Indianapolis,International Date Line West=Dateline,' +
  "Nuku'alofa=Tonga,Port Louis=Mauritius,Pretoria=Johannesburg,Saint Pierre and Miquelon=Miquelon," +
  'Salvador=Bahia,Saskatchewan=Regina,Solomon=Guadalcanal,Sri Jayawardenepura=Colombo,West Central Africa=Lagos'

interface ZoneTables {
  readonly byWindowsName: ReadonlyMap<string, string>
  readonly byPlace: ReadonlyMap<string, string>
}

const pairsIn = (list: string): string[][] => list.split(',').map((pair) => pair.split('='))

/** Each gives IANA's name for a key in lower case. */
export const zoneTables = /* @__PURE__ */ once((): ZoneTables => {
  const byWindowsName = new Map<string, string>()
  const byPlace = new Map<string, string>()
  for (const [area, pairs] of Object.entries(CITIES_BY_AREA)) {
    for (const [place = '', city = ''] of pairsIn(pairs)) {
      const name = /\d$/.test(place) ? place : place.replace(/ \(Mexico\)$|$/, ' Standard Time$&')
      const zone = `${area}/${city}`
      byWindowsName.set(name.toLowerCase(), zone)
      byPlace.set(place.toLowerCase(), zone).set(city.toLowerCase().replaceAll('_', ' '), zone)
    }
  }
  for (const [place = '', known = ''] of pairsIn(OTHER_PLACES.toLowerCase())) {
    byPlace.set(place, byPlace.get(known) ?? '')
  }
  return { byWindowsName, byPlace }
})

/** Several countries have moved their clocks by this much since their labels were written. */
const MAX_DRIFT = 3600

/** The offset in a label is that of winter. It tells "La Paz, Mazatlan" from Bolivia's La Paz. */
const winterOffset = ({ offsetAt }: Zone): number =>
  Math.min(offsetAt(wallTime(2024, 1, 1)), offsetAt(wallTime(2024, 7, 1)))

function zoneOfLabel(offset: number, places: string): Zone | undefined {
  if (places.startsWith('coordinated universal time')) return fixedZone(offset)
  const drift = (zone: Zone): number => Math.abs(winterOffset(zone) - offset)
  const [closest] = places
    .split(/[,/:]/)
    .map((place) => place.trim().replace(/^city of | (?:time )?\(.*| time$| is(?:\.|lands?)$/g, ''))
    .flatMap((place) => findZone(zoneTables().byPlace.get(place) ?? '') ?? [])
    .sort((one, other) => drift(one) - drift(other))
  return closest && drift(closest) <= MAX_DRIFT ? closest : undefined
}

/** The zone for an IANA name, an offset, or one of Windows' names or labels. */
export function zoneOfId(id: string): Zone | undefined {
  const key = id.toLowerCase()
  const [, offset = '0', places] = /^\((?:utc|gmt)([+-]\d\d[:.]\d\d)?\) ?(.+)/.exec(key) ?? []
  if (places) return zoneOfLabel(parseSeconds(offset.replace('.', ':')), places)
  // Windows' "UTC+12" is an offset. Mozilla and Evolution put their own path before IANA's name.
  const bare = id.replace(/^UTC(?=[+-]\d\d)|^\/[\w.]+\/(?:\d+_\d+\/|Tzfile\/)?/i, '')
  return findZone(zoneTables().byWindowsName.get(key) ?? bare)
}
