/** The forms that only Spanish has. */
import {
  before,
  chars,
  choice,
  digits,
  filter,
  LETTERS,
  notBefore,
  pick,
  skip,
  type Parser,
} from '../../combinators/index.js'
import {
  ahead,
  atOrTo,
  bareNumber,
  clock,
  dateIn,
  decadeOf,
  form,
  fromHour,
  idiomRules,
  lead,
  link,
  maybe,
  minutesOf,
  movable,
  now,
  nth,
  numberIn,
  numericDate,
  part,
  recurring,
  rule,
  typedOnly,
  unless,
  word,
} from '../../phrases/index.js'
import type { Rules, Tokens } from '../../phrases/index.js'
import { IDIOMS } from './vocabulary.js'

const STARTING_WITH_A_MONTH = ['a month', 'month and day', 'month, day and short year']

function clockRules(tokens: Tokens): Rules {
  const { vocabulary, wholeHour, counted, count, small, spelled, meridian, oclock } = tokens
  const minutes = minutesOf(tokens)
  const article = choice([
    form`(a las; a la|como a las|como a la)`(atOrTo),
    form`(; de las|de la)`((span) => [link('from', span), lead('at', span)]),
    form`[; sobre|hacia|para|a eso de|alrededor de|cerca de|tipo] (las; la)`((span) => lead('at', span)),
  ])
  // "las 3 últimas semanas", "las 3 semanas" and "la 1.ª semana" are no times.
  const { last = '', next = '' } = IDIOMS.runs
  const counts = choice([
    word(vocabulary.ordinalEndings),
    part` ${choice([word(last), word(next), word('primeras')])}`,
    part` ${notBefore(oclock)}${skip(counted)}`,
  ])
  const time = choice([
    skip(choice([digits(1, 4), spelled]), notBefore(counts)),
    word(vocabulary.hours?.[24]),
  ])
  return {
    'the article of a time': rule`${article} ${ahead(time)}`(
      (article) => article,
      'a las 5 | de las 9 a las 11',
    ),
    'an hour and its minutes with "y"':
      rule`${choice([article, form`${before(spelled)}`(() => [])])} ${wholeHour} (y; con) ${minutes} ${maybe(oclock)} ${maybe(meridian)}`(
        (article, hour, minutes, half, span) => [
          article,
          fromHour(minutes, hour, span),
          half ? recurring(half === 'am' ? 'morning' : 'afternoon', span) : [],
        ],
        'a las 3 y 20 | las nueve y diez de la noche',
      ),
    // In "el 10 para las 3" the number is a day.
    'minutes to an hour': rule`${unless(part`${small} para`)}${minutes} para (las; la) ${wholeHour}`(
      (minutes, hour, span) => fromHour(-minutes, hour, span),
      'diez para las 9 | 10 minutos para la una',
    ),
    'between two numbers in words':
      rule`${form`entre`((span) => link('between', span))} ${form`${spelled}`((value, span) => bareNumber(value, false, span))} ${form`y`((span) => link('and', span))} ${ahead(numberIn(spelled, 1, 31))}`(
        (between, number, and) => [between, number, and],
        'entre dos y cuatro de la tarde',
      ),
    // No period stands for the small hours, so they are read only with a time.
    'the small hours before a time': rule`(; esta|de|a la|en la|por la) (; madrugada) ${ahead(article)}`(
      (span) => recurring('morning', span),
      'mañana de madrugada a las 3',
    ),
    'between two hours':
      rule`${form`entre`((span) => link('between', span))} (las; la) ${wholeHour} ${form`y`((span) => link('and', span))} ${ahead(count)} ${unless(part`${minutes} y`)}`(
        (between, hour, and) => [between, hour, and],
        'entre las 3 y 5 de la tarde',
      ),
    // After its own article, "una" is the hour whatever follows.
    "one o'clock before another word": rule`${article} ${unless(spelled)} una`(
      (article, span) => [article, clock(1, null, true, span)],
      'a la una este sábado',
    ),
    'a time in "horas"': rule`${article} ${numberIn(count, 1, 24)} horas`(
      (article, hour, span) => [article, movable(clock(hour, null, false, span))],
      'a las 9 horas',
    ),
  }
}

/** The syntax of Spanish. The rule that reads the most wins, and of equals the first. */
export function rules(tokens: Tokens): Rules {
  const { small, month, of, year, oneOrTwoDigits, numberEnd, notTime, count, ordinal, shortYear, reading } =
    tokens
  // "mar" is March after a day or before a year, Tuesday before a date, and else not read.
  const notMar = <Value>(parser: Parser<Value>) =>
    pick(unless(part`mar. ${unless(part`[-|/] ${maybe(of)} ${year}`)}`), parser)
  const shared = idiomRules({ ...tokens, periodOrMonth: notMar(tokens.periodOrMonth) }, IDIOMS)
  const guarded = STARTING_WITH_A_MONTH.flatMap((name) => {
    const each = shared[name]
    return each ? [[name, { ...each, parser: notMar(each.parser) }] as const] : []
  })
  return {
    ...clockRules(tokens),
    ...shared,
    ...Object.fromEntries(guarded),
    // "15 horas" is a time, but "2 horas" is one only with its article.
    'a time or a bare number':
      rule`${unless(filter(part`${count} horas`, (count) => count <= 12 || count >= 24))}${reading}`(
        (found) => found,
        '17:30 | 15 horas',
      ),
    'a date with a short year':
      rule`${choice([ordinal, count])} de ${month} de|del ${shortYear} ${unless(word('a|al|hasta|y|-'), of)}`(
        (day, month, year, span) => dateIn(year, month, day, span),
        '5 de mayo del 99',
      ),
    'Tuesday in three letters':
      rule`(; mar.) ${ahead(part`[,] ${skip(choice([part`${small}[-] ${maybe(of)} ${month}`, skip(oneOrTwoDigits, '/', oneOrTwoDigits)]))}`)}`(
        (span) => recurring('tuesday', span),
        'mar, 11 de junio',
      ),
    'now in one syllable': rule`(; ya)`((span) => typedOnly(now(span)), 'ya'),
    'day and month in digits with words':
      rule`${choice([part`el ${oneOrTwoDigits}(-|.)`, part`${oneOrTwoDigits} del `])}${numberIn(small, 1, 12)}${notTime} ${unless(part`${maybe(of)} ${month}`, word('-'))} ${maybe(part`${of} ${year}`)}`(
        numericDate,
        'el 3-3 | 17 del 11 de 2025',
      ),
    'a decade by its number':
      rule`los ${filter(count, (year) => year % 10 === 0 && (year > 1000 || (year >= 20 && year < 100)))}[s] ${unless(chars(LETTERS), word(IDIOMS.runs.last))}`(
        decadeOf,
        'los noventa | los 1970s',
      ),
    'a quarter with its number first': rule`${numberIn(digits(1), 1, 4)}(; T|Q)${numberEnd}`(
      (index, span) => nth(index, 1, 'quarter', span),
      '3T 2025',
    ),
  }
}
