import { japaneseDuration } from '../../../src/languages/japanese/duration.js'
import { reads } from '../english/table.js'

describe('japaneseDuration', () => {
  reads(
    'reads lengths, and nothing else',
    japaneseDuration,
    `
    1時間半 | 90分 | 90分間 | 約90分 | 1.5h | 一時間三十分 => PT1H30M
    まる2か月 | 2か月間 => P2M
    3泊 | 2泊3日 => P3D
    終日 | 丸一日 => P1D
    15年間 => P15Y
    3日前 => -P3D
    3営業日 | 金曜日3回分 | 明日 => UnexpectedInput`,
  )
})
