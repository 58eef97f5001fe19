import { expect } from 'chai'
import { complete, spanish, spanishInterval, naming } from '../../../src/index.js'
import { reads } from '../english/table.js'
import { finds, messagesOf, says, sentencesOf, stepsOf } from '../speaking.js'

describe('spanish, for the person who types', () => {
  says(
    'says what is wrong',
    spanish,
    `
    xyz => "xyz" no forma parte de una fecha; escriba una como "mañana a las 17:00" o "12 de junio".
    viernez => ¿Quiso decir "viernes"?
    el próximo => "el próximo" aún no es una fecha completa; añada el resto.
    2 horas => Eso dice cuánto tiempo, pero no cuándo; escriba "dentro de 2 horas" o "hace 2 horas".
    todos los lunes => "todos" indica una repetición; escriba una sola fecha, como "el próximo lunes".
    de lunes a viernes => "de lunes a viernes" es un intervalo; escriba una sola fecha.
    la próxima semana a las 5 => "a las 5" necesita un día concreto, como "el viernes".
    lunes martes => "lunes" y "martes" no son compatibles; deje solo uno de los dos.
    en en mayo => "en" no encaja aquí; quítelo, o escriba una fecha como "mañana a las 17:00" o "12 de junio".
    31 de junio => El día debe estar entre 1 y 30, y es 31.
    el 5º lunes de junio => Ese periodo solo tiene 4 lunes.
    mañana, 7 de junio => Ese día es el 6 de junio de 2024; corrija la fecha, o quítela.
    15:00 Europe/Ninguna => La zona horaria "Europe/Ninguna" no existe; escriba una como "Europe/Madrid".
    en 999999999 años => Es demasiado largo o demasiado lejano para leerlo como una fecha.
`,
  )

  says(
    'warns',
    spanish,
    `
    mañana a la una => Se entiende como 6 de junio de 2024 a las 13:00, pero podría ser 6 de junio de 2024 a la 1:00.
    en unos días => No es exacto, y se entiende como 8 de junio de 2024 a las 12:20.
    lunes 7 de junio de 2024 => Esa fecha es viernes, no lunes.
    31/3/2024 02:30 => El cambio de hora se salta esa hora, así que se entiende como la posterior al cambio.
    27/10/2024 02:30 => El cambio de hora repite esa hora, y se entiende como la primera.
    el próximo año fiscal => Se supone que el año fiscal empieza en enero.
`,
  )

  says(
    'speaks of ranges',
    spanishInterval,
    `
    del 15 al 13 de julio => El final, el 13 de julio de 2024, debe ser posterior al inicio, el 15 de julio de 2024.
    desde mañana a las 5 => Se entiende como desde el 6 de junio de 2024 a las 17:00, pero podría ser desde el 6 de junio de 2024 a las 5:00.
    hasta mañana a las 5 => Se entiende como hasta el 6 de junio de 2024 a las 17:00, pero podría ser hasta el 6 de junio de 2024 a las 5:00.
    mañana de 2 a 4 => Se entiende como desde el 6 de junio de 2024 a las 14:00 hasta el 6 de junio de 2024 a las 16:00, pero podría ser desde el 6 de junio de 2024 a las 2:00 hasta el 6 de junio de 2024 a las 4:00.
`,
  )

  it('asks for a date, and speaks for the wrappers', () =>
    expect([messagesOf(spanish, ''), ...sentencesOf(spanish, spanishInterval)]).to.deep.equal([
      'Escriba una fecha, como "mañana a las 17:00" o "12 de junio".',
      'La fecha debe ser el 1 de julio de 2024 a las 9:30:15 o después.',
      'El periodo debe terminar el 10 de junio de 2024 a las 9:30 o antes.',
      'La fecha debe incluir un año, una hora y una zona horaria.',
      'No se conoce la fecha de "expo" para ese momento; escriba la fecha misma.',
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
    el pasado 3 de junio => [pasado 3 de junio]
    el próximo viernez a las 9 => [próximo viernez a las 9]
    el 31 de junio a las 9 => [el 31 de junio a las 9]
    el viernes santo => [viernes santo]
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
