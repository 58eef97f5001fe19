import { expect } from 'chai'
import { describeRecurrence, find } from '../../../src/index.js'
import { spanishRecurrence } from '../../../src/languages/spanish/index.js'
import { checkDescriptions, checkRows, CONTEXT } from '../../phrases/repeats.js'
import { rightOf } from '../../support/answers.js'

describe('spanishRecurrence', () => {
  checkRows(
    spanishRecurrence,
    `
    los martes a las 18 | 06-11T18:00 06-18T18:00
    los lunes y miércoles a las 7 de la tarde | 06-05T19:00 06-10T19:00
    a diario | 06-05 06-06
    cada 15 días | 06-05 06-19
    cada tercer día | 06-05 06-07
    un día sí y otro no | 06-05 06-07
    cada dos martes | 06-11 06-25
    cada día 10 | 06-10 07-10
    los días 10 | 06-10 07-10
    los días 1 y 15 de cada mes | 06-15 07-01
    los primeros lunes de mes | 07-01 08-05
    el último viernes de cada mes | 06-28 07-26
    a final de cada mes | 06-30 07-31
    todas las noches a las 10 | 06-05T22:00
    por las tardes | 06-05T15:00 06-06T15:00
    los lunes por la mañana | 06-10T09:00
    todos los días al mediodía | 06-05T12:00
    cada día a las 18 y 20 | 06-05T18:20 06-06T18:20
    cada día a las 18 y a las 20 | 06-05T18:00 06-05T20:00
    los lunes a las 14, 16 y 18 | 06-10T14:00 06-10T16:00 06-10T18:00
    entre semana a las 19:30 | 06-05T19:30 06-06T19:30
    L-V 19:00 | 06-05T19:00 06-06T19:00 06-07T19:00 06-10T19:00
    de lunes a viernes de 9 a 2 | 06-06T09:00 +300m
    los fines de semana | 06-08 06-09 06-15
    cada 5 de mayo | 2025-05-05 2026-05-05
    cada Navidad | 12-25 2025-12-25
    todos los días menos el jueves | 06-05 06-07
    cada día hasta el 6 de junio | 06-05 06-06 .
    todos los días la semana que viene | 06-10 06-11
    los lunes a partir del 1 de julio | 07-01 07-08
    los lunes durante 2 semanas | 06-10 06-17 .
    cada día hasta el 7 | 06-05 06-06 06-07 .
    dos veces por semana | ! | no dice qué días
    el martes a las 18 | ! | no se repite
    `,
  )

  it('finds "a la una" before another word', () =>
    expect(find(spanishRecurrence)('los sábados a la una comer')[0].span).to.deep.equal({
      start: 0,
      end: 20,
    }))

  it('describes a recurrence', () =>
    expect(
      describeRecurrence(
        rightOf(spanishRecurrence.evaluate(CONTEXT)('cada dos viernes a las 18')),
        spanishRecurrence,
      ),
    ).to.equal('cada 2 semanas el viernes a las 18, a partir del 7 de junio de 2024, Europe/Berlin'))

  it('reads its descriptions of drawn rules', () => checkDescriptions(spanishRecurrence, 100, 1))
})
