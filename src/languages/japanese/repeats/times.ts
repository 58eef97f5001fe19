/** At which times. */
import { choice, skip, type Parser } from '../../../combinators/index.js'
import { ahead, clock, form, maybe, named, numberIn, part, repeatRule } from '../../../phrases/index.js'
import { unless, word } from '../../../phrases/index.js'
import type { DayPart, RepeatTokens } from '../../../phrases/index.js'
import { numberOf } from '../numbers.js'
import { alone, AND, anyParticle, endingAt, listOf, TO, type Clause, type RepeatRules } from './lists.js'

/** "9時と17時", "夜9時から", "10時〜11時半" */
function timesOf(tokens: RepeatTokens): Parser<Clause[]> {
  const { plainClock, anyClock } = tokens
  const late = part`${skip(numberIn(numberOf(tokens, 2), 25, 29))} (; 時|:)`
  const pastMidnight = choice([late, part`24 (; 時|:)`])
  const dayPart = choice([
    named({ morning: '; 朝|早朝', afternoon: '; 昼|お昼', evening: '; 夕方|夕|晩', night: '; 夜|深夜|夜中' }),
    form`${ahead(pastMidnight)}`((): DayPart => 'night'),
  ])
  const both = (part: Clause | null, time: Clause) => (part ? [part, time] : [time])
  const inPart = (parts: Parser<DayPart>) =>
    maybe(form`${parts}[の]`((part, span): Clause => ({ _tag: 'DayParts', parts: [part], span })))
  // The half of the day serves the end of "午後7:00〜9:00" too.
  const startsPart = choice([dayPart, form`${ahead(word('; 午後'))}`((): DayPart => 'afternoon')])
  // A date reads "22時〜翌5時" as one piece.
  const start = choice([plainClock, endingAt(plainClock, word(TO))])
  const hours =
    form`${inPart(startsPart)} ${form`${start} ${word(TO)} [翌] ${anyClock} [まで]`((from, to, span) => ({ _tag: 'Hours', from, to, span }) as const)}`(
      (part, { to, ...hours }) =>
        both(part, {
          ...hours,
          to: part && 'isMovable' in to ? clock(to.hour, to.minute, true, to.span) : to,
        }),
    )
  const times =
    form`${listOf(alone(plainClock), part` ${word(AND)} ${unless(pastMidnight)} `)} [から|より|〜|~|開始]`(
      (clocks, span): Clause => ({ _tag: 'Times', clocks, span }),
    )
  return choice([hours, form`${inPart(dayPart)} ${times}`(both)])
}

export function timeRules(tokens: RepeatTokens): RepeatRules {
  const { dayPart } = tokens
  const particle = anyParticle()
  return {
    times: repeatRule`${timesOf(tokens)}${particle}`(
      (times) => times,
      '毎日9時と17時 | 毎週金曜25時 | 平日9時〜17時',
    ),
    'a part of the day':
      repeatRule`${listOf(alone(dayPart), maybe(word(AND)))}${unless(word('; 食|ご飯|ごはん|会|礼|活|勤'))}${particle}`(
        (parts, span) => ({ _tag: 'DayParts', parts, span }),
        '毎週金曜の夜 | 毎日朝晩',
      ),
  }
}
