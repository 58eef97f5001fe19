/** The Portuguese words and sentences of repeats. */
import { choice, skip } from '../../combinators/index.js'
import { defineRepeats, maybe, named, part, repeatRule, unless, word } from '../../phrases/index.js'
import type { RecurrenceDialect, Repeats } from '../../phrases/index.js'
import { dialects, PORTUGUESE } from './language.js'
import { joined } from './vocabulary.js'
import { noun } from './wording.js'

const EXAMPLE = 'por exemplo “todas as segundas às 9h” ou “dia 15 de cada mês”'

/** An adverb, and the adjective that it is made from. */
const adverb = (adjective: string): string => `${adjective}mente; ${adjective}`

const rules: NonNullable<Repeats['rules']> = ({ count, numbers, weekday, notTime, of, the, dayPart }) => {
  const cycle = named({
    minute: 'minutos; min',
    hour: 'horas; h',
    day: 'dias; dia',
    week: 'semanas; semana',
    month: 'meses; mês',
    year: 'anos; ano',
  })
  const days = part`${numbers}${notTime} ${unless(part`${of} ${the} ${dayPart}`)}`
  return {
    // The shared rule would take the "às" of "às 8" for an article.
    'days by their number':
      repeatRule`${choice([part`[no|nos|ao|aos|o|os|em] (dia|dias) ${days}`, part`(a|o|no) ${days}`])}`(
        (places, span) => ({ _tag: 'Days', places, span }),
        'dia 15 de cada mês',
      ),
    // In Brazil "todo dia" is daily, and "todo dia 5" is monthly.
    'a day of every month': repeatRule`(todo dia|todos os dias|todo o dia|cada dia) ${days}`(
      (places, span) => [{ _tag: 'Repeats' }, { _tag: 'Days', places, span }],
      'todo dia 5',
    ),
    'from so many to so many': repeatRule`de ${count} em ${count} ${cycle}`(
      (count, again, period, span) => (count === again ? { _tag: 'Every', count, period, span } : undefined),
      'de 2 em 2 semanas',
    ),
    'one period and not the next':
      repeatRule`[um|uma] ${cycle} sim [,|e] ${skip(choice([cycle, word('outro|outra')]))} não`(
        (period, span) => ({ _tag: 'Every', count: 2, period, span }),
        'dia sim, dia não',
      ),
    'one day of the week and not the next':
      repeatRule`[um|uma] ${weekday} sim [,|e] ${maybe(weekday)} [outro|outra] não`(
        (day, again, span) =>
          day === (again ?? day) && day !== 'workday'
            ? [
                { _tag: 'Every', count: 2, period: 'week', span },
                { _tag: 'Weekdays', days: [day], places: [], span },
              ]
            : undefined,
        'sexta sim, sexta não',
      ),
  }
}

const portugueseRepeats = (): Repeats => ({
  words: {
    every: 'a cada|todos os|todas as|todo|toda; cada|todos|todas',
    one: 'um|uma; em',
    otherAfter: 'alternados|alternadas',
    adverbs: {
      day: 'diariamente; diário|diária',
      week: adverb('semanal'),
      month: adverb('mensal'),
      quarter: adverb('trimestral'),
      year: adverb('anual'),
      hour: 'de hora em hora; de hora a hora',
    },
    steps: [
      [adverb('quinzenal'), { count: 2, period: 'week' }],
      [adverb('bimestral'), { count: 2, period: 'month' }],
      [adverb('semestral'), { count: 6, period: 'month' }],
      ['; de meia em meia hora', { count: 30, period: 'minute' }],
    ],
    times: 'vezes; vez|x',
    counts: { 1: 'uma vez' },
    per: 'por; ao|na|no|à',
    days: { workday: '; dia de semana|dia da semana' },
    pluralDays: { workday: '; dias de semana|dias da semana|durante a semana' },
    pluralParts: { morning: '; manhãs', afternoon: '; tardes', night: '; noites' },
    edges: { start: 'início; começo', middle: 'meio; meados', end: 'fim; final' },
    condition: 'só se for; se for|se cair em',
    after: `depois de; após|${joined('depois d')}`,
    before: `antes de; ${joined('antes d')}`,
    on: 'em; no|na|nos|nas|à|às|ao|aos',
    in: 'em; no|na|nos|nas|à|pela|de',
    of: `de; ${joined('d')}`,
    at: 'às; à|ao|pelas|por volta das',
    andMinutes: 'e',
    atMinute: 'no minuto',
    and: 'e',
    from: `de; ${joined('d')}`,
    to: 'a; às|ao|até|até às',
    starting: 'a partir de; a partir do|a partir da|a partir das|desde|começando|começando em|com início em',
    until: 'até; até ao|até à',
    for: 'durante; por',
    forNext:
      'durante os próximos; durante as próximas|nos próximos|nas próximas|pelos próximos|pelas próximas',
    lasting: '; com duração de',
    during: 'durante',
    except: 'exceto; excepto|menos|salvo|tirando|mas não',
    also: 'mais; e também',
    fillers: '; repetir|sempre|o dia todo',
    holidays: 'feriados|férias',
  },
  rules,
  wording: {
    within: 'do #',
    days: 'no dia #',
    places: 'no # dia',
    placed: 'no # #',
    beside: '# # o #',
    edges: 'no #',
    name: 'no #',
    clocks: 'a #',
    parts: 'a #',
    weeks: 'na semana #',
    step: (count, period) => `a cada ${count === 1 ? '' : `${count} `}${noun(period, count)}`,
    day: String,
    merged: (text) =>
      text
        .replace('do semana', 'da semana')
        .replace(/\bem (?=\S+-feira)/g, 'na ')
        .replace(/\bem (?=sábado|domingo|fim|dia)/g, 'no ')
        .replace(
          /\bno (\S+)([oº]) (?=\S+-feira)/g,
          (_, place: string, ending) => `na ${place}${ending === 'o' ? 'a' : 'ª'} `,
        )
        .replace(/^a cada (?:n?([oa]) )/, 'tod$1 ')
        .replace(/^a cada (?=de )/, '')
        .replace(/\ba (?=às? )/g, '')
        .replace(/\ba (?=meio-dia)/g, 'ao ')
        .replace(/\ba (?=meia-noite|tarde|noite)/g, 'à ')
        .replace(/\ba manhã/g, 'de manhã')
        .replace(/\bde à/g, 'da')
        .replace(/\bde (?=([oa]s?|est[ea]) )/g, 'd'),
  },
  everyday: {
    phrases: `todos os dias, todas as semanas, todos os meses, todos os anos, diariamente, semanalmente, mensalmente,
      nos dias úteis, toda segunda, toda terça, toda quarta, toda quinta, toda sexta, todo sábado, todo domingo,
      a cada {count} dias, a cada {count} semanas, a cada {count} meses`,
  },
  messages: {
    howOften: `Indique a frequência, ${EXAMPLE}.`,
    noRepeat: `{0} não se repete. Indique a frequência, ${EXAMPLE}.`,
    notInRepeat: `{0} não faz sentido aqui. Indique a frequência, ${EXAMPLE}.`,
    unfinishedRepeat: 'Falta algo depois de {0}.',
    clash: '{0} e {1} não cabem na mesma repetição. Crie duas.',
    whichDays: '{0} não diz em que dias. Indique-os, por exemplo “às segundas e quintas”.',
    whichTimes: '{0} não diz a que horas. Indique-as, por exemplo “às 9h e às 17h”.',
    noSuchDay: '{0} não existe nesse período.',
    noRule: 'Não é possível definir {0} como repetição. Indique os dias ou as horas.',
    never: 'Nenhuma data corresponde a essa repetição.',
    ended: 'A repetição termina antes de começar.',
    skipsMonths: 'Os meses sem o dia {0} ficam de fora: {1}. Com “último dia”, todos os meses contam.',
    leftOutOnce: 'A exceção só vale uma vez, em {0}. Indique os anos seguintes à parte.',
    notAnOccurrence: 'Não há nada previsto para essa data, por isso nada é excluído.',
    listed: 'Estas datas não seguem um padrão fixo, por isso só foram incluídas as próximas {0}.',
    unsure: '{0} também pode ter outro sentido.',
  },
})

/**
 * A recurrence as people type it in Portuguese: "toda sexta às 9h", "nos dias úteis", "de 2 em 2 semanas".
 *
 * @category Languages
 * @example
 * ```ts
 * import { portugueseRecurrence, toISOString } from 'datelect'
 *
 * const result = portugueseRecurrence.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('às segundas às 18h')
 *
 * result._tag === 'Right' && toISOString(result.right.start) // => '2024-06-10T18:00:00+00:00'
 * ```
 */
export const portugueseRecurrence: RecurrenceDialect = /* @__PURE__ */ (() =>
  defineRepeats(PORTUGUESE, dialects, portugueseRepeats()))()
