import { once } from '../../combinators/index.js'

/**
 * Outlook names a zone as Windows does: "Pacific Standard Time". These are the names, less "Standard Time", each
 * with the city of IANA's zone that has the same rules.
 */
const CITIES_BY_AREA = {
  Africa:
    'E. Africa=Nairobi,Egypt=Cairo,Libya=Tripoli,Morocco=Casablanca,Namibia=Windhoek,Sao Tome=Sao_Tome,' +
    'South Africa=Johannesburg,South Sudan=Juba,Sudan=Khartoum,W. Central Africa=Lagos',
  America:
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
    'West Bank=Hebron,Yakutsk=Yakutsk',
  Atlantic: 'Azores=Azores,Cape Verde=Cape_Verde,Greenwich=Reykjavik',
  Australia:
    'AUS Central=Darwin,Aus Central W.=Eucla,AUS Eastern=Sydney,Cen. Australia=Adelaide,E. Australia=Brisbane,' +
    'Lord Howe=Lord_Howe,Tasmania=Hobart,W. Australia=Perth',
  Europe:
    'Astrakhan=Astrakhan,Belarus=Minsk,Central Europe=Budapest,Central European=Warsaw,E. Europe=Chisinau,' +
    'FLE=Kiev,GMT=London,GTB=Bucharest,Kaliningrad=Kaliningrad,Romance=Paris,Russian=Moscow,Saratov=Saratov,' +
    'Turkey=Istanbul,Volgograd=Volgograd,W. Europe=Berlin',
  Indian: 'Mauritius=Mauritius',
  Pacific:
    'Bougainville=Bougainville,Central Pacific=Guadalcanal,Chatham Islands=Chatham,Easter Island=Easter,Fiji=Fiji,' +
    'Hawaiian=Honolulu,Line Islands=Kiritimati,Marquesas=Marquesas,New Zealand=Auckland,Norfolk=Norfolk,' +
    'Samoa=Apia,Tonga=Tongatapu,West Pacific=Port_Moresby',
}

export const windowsZones = /* @__PURE__ */ once((): ReadonlyMap<string, string> => {
  const zones = new Map<string, string>()
  for (const [area, pairs] of Object.entries(CITIES_BY_AREA)) {
    for (const pair of pairs.split(',')) {
      const [place = '', city = ''] = pair.split('=')
      const name = place.replace(/ \(Mexico\)$|$/, ' Standard Time$&')
      zones.set(name.toLowerCase(), `${area}/${city}`)
    }
  }
  return zones
})
