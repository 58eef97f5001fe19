import { once } from '../combinators/index.js'

/** Each offset or region, with its abbreviations. A second zone is what their writer may also have meant. */
const ZONES = {
  UTC: 'UTC GMT',
  'America/New_York': 'ET Eastern',
  'America/Chicago': 'CT Central',
  'America/Denver': 'MT Mountain',
  'America/Los_Angeles': 'PT Pacific',
  // People write the winter abbreviation, such as EST, all year round, and the summer one too.
  '-05 America/New_York': 'EST',
  '-04 America/New_York': 'EDT',
  '-06 America/Chicago': 'CST',
  '-05 America/Chicago': 'CDT',
  '-07 America/Denver': 'MST',
  '-06 America/Denver': 'MDT',
  '-08 America/Los_Angeles': 'PST',
  '-07 America/Los_Angeles': 'PDT',
  '+01 Europe/London': 'BST',
  '+01 Europe/Paris': 'CET',
  '+02 Europe/Athens': 'EET',
  '+10 Australia/Sydney': 'AEST',
  '+12 Pacific/Auckland': 'NZST',
  '+05:30 Europe/Dublin': 'IST',
  '-04 Asia/Riyadh': 'AST',
  '-10': 'HST',
  '-09': 'AKST',
  '-08': 'AKDT',
  '-03:30': 'NST',
  '-02:30': 'NDT',
  '-03': 'ADT BRT',
  '+01': 'WEST WAT',
  '+02': 'CEST SAST',
  '+03': 'EEST MSK',
  '+05': 'PKT',
  '+05:45': 'NPT',
  '+07': 'ICT WIB',
  '+08': 'SGT HKT AWST PHT MYT',
  '+09': 'JST KST',
  '+09:30': 'ACST',
  '+10:30': 'ACDT',
  '+11': 'AEDT',
  '+13': 'NZDT',
  '+00': 'WET UT Z',
}

/** For each abbreviation, the zone that it stands for, then any other that may be meant. */
export const abbreviations: () => ReadonlyMap<string, readonly string[]> = /* @__PURE__ */ once(
  () =>
    new Map(
      Object.entries(ZONES).flatMap(([zones, group]) =>
        group.split(' ').map((name) => [name, zones.split(' ')]),
      ),
    ),
)
