import * as E from 'fp-ts/lib/Either.js'
import { once } from '../../combinators/engine/once.js'
import { militaryOffset, offsetTable, rulesOf, unknownZone } from '../../combinators/vocabulary/zones.js'
import type { UnknownZone } from '../../combinators/errors.js'
import { fixedZone, type Zone } from '../../time/zone.js'
import type { ZoneItem } from './expression.js'

/** The offset at which PHP 8.2 reads each abbreviation that it lists, whatever the date. */
const offsets = /* @__PURE__ */ once(() =>
  offsetTable({
    '-11': 'SST',
    '-10': 'AHST BDT HST',
    '-9:30': 'HDT HPT HWT',
    '-9': 'AHDT AKST YST',
    '-8': 'AKDT PST YDT YPT YWT',
    '-7:17:28': 'EMT',
    '-7': 'MST PDT PPT PWT YDDT',
    '-6': 'CST MDT MPT MWT PDDT',
    '-5:36:13': 'SJMT',
    '-5:29:36': 'HMT',
    '-5:14': 'QMT',
    '-5': 'CDT CPT CWT EST MDDT',
    '-4:49': 'PPMT',
    '-4:40': 'SDMT',
    '-4:16:48': 'CMT',
    '-4:04:20': 'FFMT',
    '-4': 'AST CDDT EDT EPT EWT',
    '-3:58:29': 'BMT',
    '-3:51:24': 'SMT',
    '-3:50:40': 'AMT',
    '-3:40:36': 'PMT',
    '-3:30': 'NST',
    '-3': 'ADT APT AWT EDDT',
    '-2:30:52': 'NDT',
    '-2:30': 'NPT NWT',
    '-2': 'ADDT',
    '-1:30': 'NDDT',
    '-1:07:36': 'FMT',
    '-0:25:21': 'DMT',
    '0': 'GMT UCT UTC WET',
    '1': 'BST CET MET WAT WEST',
    '1:24': 'WMT',
    '1:35:36': 'KMT',
    '1:36:34': 'RMT',
    '2': 'BDST CAT CEST EET IST MEST SAST WAST WEMT',
    '2:20:40': 'JMT',
    '2:30:17': 'MMT',
    '2:36:34': 'LST',
    '2:59:11': 'TBMT',
    '3': 'CEMT EAT EEST IDT MSK',
    '3:25:44': 'TMT',
    '4': 'IDDT MSD',
    '4:31:19': 'MDST',
    '5': 'PKT',
    '6': 'PKST',
    '6:57:05': 'IMT',
    '7': 'WIB',
    '7:06:30': 'PLMT',
    '8': 'AWST HKT WITA',
    '8:30': 'KST',
    '9': 'AWDT HKST JST WIT',
    '9:30': 'ACST CAST',
    '10': 'AEST CHST GST JDT KDT',
    '10:30': 'ACDT',
    '11': 'AEDT GDT',
    '11:30': 'NZMT',
    '12': 'NZST',
    '13': 'NZDT',
  }),
)

export const offsetOfAbbreviation = (name: string): number | undefined =>
  offsets().get(name) ?? militaryOffset(name)

export function rulesOfItem(item: ZoneItem): E.Either<UnknownZone, Zone> {
  if (item._tag === 'NamedZone') return rulesOf(item)
  if (item._tag === 'Offset') return E.right(fixedZone(item.seconds))
  const offset = offsetOfAbbreviation(item.name)
  return offset === undefined ? E.left(unknownZone(item.name, item.span)) : E.right(fixedZone(offset))
}
