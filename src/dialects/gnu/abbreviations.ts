import { once } from '../../combinators/engine/once.js'
import { militaryOffset, offsetTable } from '../../combinators/vocabulary/zones.js'

/** The names that `date` knows everywhere. Only standard times take "DST" or a correction. */
const standardTimes = /* @__PURE__ */ once(() =>
  offsetTable({
    '-12': 'SST',
    '-10': 'HST HAST',
    '-9': 'AKST',
    '-8': 'PST',
    '-7': 'MST',
    '-6': 'CST',
    '-5': 'EST',
    '-4': 'AST CLT',
    '-3:30': 'NST',
    '-3': 'ART BRT',
    '0': 'GMT UT UTC WET',
    '1': 'CET MET MEZ WAT',
    '2': 'CAT EET SAST',
    '3': 'EAT MSK',
    '5:30': 'IST',
    '8': 'SGT',
    '9': 'JST KST',
    '10': 'GST',
    '12': 'NZST',
  }),
)

const daylightTimes = /* @__PURE__ */ once(() =>
  offsetTable({
    '-9': 'HADT',
    '-8': 'AKDT',
    '-7': 'PDT',
    '-6': 'MDT',
    '-5': 'CDT',
    '-4': 'EDT',
    '-3': 'ADT CLST',
    '-2:30': 'NDT',
    '-2': 'BRST',
    '1': 'BST WEST',
    '2': 'CEST MEST MESZ',
    '3': 'EEST',
    '4': 'MSD',
    '13': 'NZDT',
  }),
)

export const standardOffset = (name: string): number | undefined =>
  standardTimes().get(name) ?? militaryOffset(name)

export const tableOffset = (name: string): number | undefined =>
  standardOffset(name) ?? daylightTimes().get(name)

export const tableNames = (): readonly string[] => [
  ...standardTimes().keys(),
  ...daylightTimes().keys(),
  ...'ABCDEFGHIKLMNOPQRSTUVWXYZ'.split(''),
]
