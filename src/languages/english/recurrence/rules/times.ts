/** Times of day, and zones. */
import { choice, digits, skip, zoneName, type Parser } from '../../../../combinators/index.js'
import { ahead, form, numberIn, part, valued, word } from '../../../../phrases/index.js'
import type { Times } from '../expression.js'
import { alone, listOf } from '../lists.js'
import { type ClauseRules, type Parts, REPEATS, rule } from './rule.js'

/** "at 9", or times of which the last shows that they are times: "9 and 11am". */
export const timesOf = ({ clocks, plainClock, anyClock, and, dayPart }: Parts): Parser<Times> =>
  form`${choice([
    part`(at; @|at about|at around|around|by) ${clocks}`,
    part`${ahead(choice([plainClock, skip(anyClock, and, plainClock), part`${anyClock} (in the|at) ${dayPart}`, skip('0', digits(3))]))} ${clocks}`,
  ])}`((clocks, span) => ({ _tag: 'Times', clocks, span }))

export function timeRules(parts: Parts): ClauseRules {
  const { anyClock, to, dayParts, the, zone, and, sixtieths, small, numberEnd } = parts
  const minute = choice([
    part`:${sixtieths}${numberEnd}`,
    numberIn(small, 0, 59),
    valued(['; quarter|a quarter', 15], ['; half', 30]),
  ])
  const minutes = listOf(alone(minute), and)
  return {
    times: rule(
      form`${timesOf(parts)}`((times) => [times]),
      'daily at 9 | every day 9am and 5:30pm | weekdays at half past 8',
    ),
    'parts of the day in the plural': rule(
      form`[in] ${the} ${ahead(word('; mornings|afternoons|evenings|nights'))} ${dayParts} [; only]`(
        (parts, span) => [REPEATS, { _tag: 'DayParts', parts, span }],
      ),
      'monday mornings',
    ),
    'parts of the day': rule(
      form`[in|at; on] ${the} ${dayParts}`((parts, span) => [{ _tag: 'DayParts', parts, span }]),
      'every morning | every friday evening at 7 | daily at 8 in the evening',
    ),
    'a range of times': rule(
      choice([
        form`[from] ${anyClock} ${skip(to)} ${anyClock}`((from, to, span) => [
          { _tag: 'Hours', from, to, span },
        ]),
        form`(between) ${anyClock} (and; &|-|to) ${anyClock}`((from, to, span) => [
          { _tag: 'Hours', from, to, span },
        ]),
      ]),
      'every 2 hours from 9am to 5pm | hourly between 9 and 5',
    ),
    'minutes past the hour': rule(
      form`[at] ${choice([part`${minutes} [; minutes|mins|min] (past; after) [the hour|the]`, part`${ahead(skip(':'))} ${minutes}`])}`(
        (numbers, span) => [{ _tag: 'Minutes', numbers, span }],
      ),
      'every hour at :15 | hourly at 15 and 45 past',
    ),
    'on the hour': rule(
      form`${valued(['on the hour; at the top of the hour', 0], ['; on the half hour', 30])}`(
        (minute, span) => [{ _tag: 'Minutes', numbers: [minute], span }],
      ),
      'every hour on the hour',
    ),
    'a zone': rule(
      form`[in] ${zone} [; time]`((zone) => [zone]),
      'daily at 9am Europe/Paris | mondays at 3pm ET',
    ),
    'a zone with no area': rule(
      form`(; zone) ${zoneName()}`((zone) => [zone]),
      'daily at 9am, zone Japan',
    ),
  }
}
