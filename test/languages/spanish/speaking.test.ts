import { expect } from 'chai'
import { complete, spanish, spanishInterval, naming } from '../../../src/index.js'
import { reads } from '../english/table.js'
import { finds, messagesOf, says, sentencesOf, stepsOf } from '../speaking.js'

describe('spanish, for the person who types', () => {
  says(
    'says what is wrong',
    spanish,
    `
    xyz => No se reconoce «xyz». Escriba, por ejemplo, «mañana a las 17:00» o «12 de junio».
    viernez => ¿Quiso decir «viernes»?
    el próximo => La fecha «el próximo» está incompleta.
    2 horas => Eso es una duración, no una fecha. ¿Quiso decir «dentro de 2 horas» o «hace 2 horas»?
    todos los lunes => «todos» indica una repetición. Escriba una sola fecha, por ejemplo «el próximo lunes».
    de lunes a viernes => «de lunes a viernes» es un intervalo. Escriba una sola fecha.
    la próxima semana a las 5 => Falta el día para «a las 5», por ejemplo «el viernes».
    lunes martes => «lunes» y «martes» no son compatibles. Deje solo uno de los dos.
    en en mayo => «en» no encaja aquí. Escriba, por ejemplo, «mañana a las 17:00» o «12 de junio».
    31 de junio => El valor 31 no es válido: el día debe estar entre 1 y 30.
    el 5º lunes de junio => Ese periodo solo tiene 4 lunes.
    mañana, 7 de junio => Ese día es el 6 de junio de 2024. Corrija la fecha o elimínela.
    15:00 Europe/Ninguna => No se reconoce la zona horaria «Europe/Ninguna». Escriba, por ejemplo, «Europe/Madrid».
    en 999999999 años => El texto es demasiado largo o la fecha es demasiado lejana.
`,
  )

  says(
    'warns',
    spanish,
    `
    mañana a la una => Se ha interpretado así: 6 de junio de 2024 a las 13:00. Otra posibilidad: 6 de junio de 2024 a la 1:00.
    en unos días => La indicación es aproximada. Se ha interpretado así: 8 de junio de 2024 a las 12:20.
    lunes 7 de junio de 2024 => Esa fecha cae en viernes, no en lunes.
    31/3/2024 02:30 => Esa hora no existe debido al cambio de horario. Se usa la hora posterior al cambio.
    27/10/2024 02:30 => Esa hora se repite debido al cambio de horario. Se usa la primera.
    el próximo año fiscal => Se considera que el año fiscal empieza en enero.
`,
  )

  says(
    'speaks of ranges',
    spanishInterval,
    `
    del 15 al 13 de julio => El final (13 de julio de 2024) debe ser posterior al inicio (15 de julio de 2024).
    desde mañana a las 5 => Se ha interpretado así: desde el 6 de junio de 2024 a las 17:00. Otra posibilidad: desde el 6 de junio de 2024 a las 5:00.
    hasta mañana a las 5 => Se ha interpretado así: hasta el 6 de junio de 2024 a las 17:00. Otra posibilidad: hasta el 6 de junio de 2024 a las 5:00.
    mañana de 2 a 4 => Se ha interpretado así: del 6 de junio de 2024 a las 14:00 al 6 de junio de 2024 a las 16:00. Otra posibilidad: del 6 de junio de 2024 a las 2:00 al 6 de junio de 2024 a las 4:00.
`,
  )

  it('asks for a date, and speaks for the wrappers', () =>
    expect([messagesOf(spanish, ''), ...sentencesOf(spanish, spanishInterval)]).to.deep.equal([
      'Escriba una fecha, por ejemplo «mañana a las 17:00» o «12 de junio».',
      'La fecha no puede ser anterior al 1 de julio de 2024 a las 9:30:15.',
      'El periodo no puede terminar después del 10 de junio de 2024 a las 9:30.',
      'Indique también el año, la hora y la zona horaria.',
      'No se conoce la fecha de «expo» en ese periodo. Escríbala directamente.',
    ]))

  it('explains its steps', () =>
    expect(
      ['2 días antes del 5 de julio', 'en 2 días'].flatMap((text) => stepsOf(spanish, text)),
    ).to.deep.equal(['ir a: el 5 de julio', 'restar 2 días', 'sumar 2 días']))

  finds(
    'finds whole dates, and no piece of one',
    spanishInterval,
    `
    Nos vemos mañana a las 9 en la oficina. => mañana a las 9
    hoy a la una tengo clase => hoy a la una
    Vamos al mar el lunes => lunes
    mañana una reunión importante => mañana
    Julio viene mañana => mañana
    la factura del 5 de mayo está pagada => 5 de mayo
    abierto de lunes a viernes => de lunes a viernes
    lunes o martes => lunes + martes
    llegó tarde a la reunión =>
    las 3 personas llegaron =>
    ya vi 3 películas =>
    una mañana de verano =>
    3 días después de la reunión =>
    hoy en día es común =>
    todos los lunes a las 9 => [todos los lunes a las 9]
    cada mañana => [cada mañana]
    excepto el viernes => [excepto el viernes]
    el pasado 3 de junio => el pasado 3 de junio
    el próximo viernez a las 9 => [próximo viernez a las 9]
    el 31 de junio a las 9 => [el 31 de junio a las 9]
    el viernes santo => viernes santo
    el lunes de madrugada => [lunes de madrugada]
`,
  )

  it('completes', () => {
    expect(complete(spanish)('el próximo v')).to.include('el próximo viernes')
    expect(complete(spanish)('hace ')).to.include('hace 2 días')
    expect(complete(spanish)('pas')).to.include('pasado mañana')
  })

  reads(
    'reads names',
    naming({ 'día de pago': 'el último día hábil del mes', Navidad: '25 de diciembre' })(spanish),
    `
    el día de pago => 2024-06-28
    dos días antes de Navidad a las 17 => 2024-12-23 17:00
    la navidad pasada => 2023-12-25
    la víspera de Navidad de 2025 => 2025-12-24
    el lunes después de Navidad => 2024-12-30
`,
  )

  reads(
    'takes the options of every language',
    spanish.with({ dateOrder: 'MDY', prefer: 'past' }),
    `
    3/4 => 2024-03-04
`,
  )
})
