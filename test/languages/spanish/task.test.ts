import { spanishTask } from '../../../src/languages/spanish/index.js'
import { splits } from '../../phrases/tasks.js'

describe('spanishTask', () => {
  splits(
    'gives a day, a time, a stretch or a repeat',
    spanishTask,
    `
    fisio mañana a las 15 | mañana fisio a las 3 de la tarde | fisio el jueves 15:00 => fisio @ 06-06 15:00
    tenis mañana de 18 a 19:30 | tenis mañana a las 18:00 hora y media => tenis @ 06-06 18:00/06-06 19:30
    hotel 3 noches desde el 12 de julio | hotel del 12 al 14 de julio => hotel @ 07-12/07-15
    curso los días 10 y 11 de julio => curso @ 07-10/07-12
    curso el viernes todo el día => curso @ 06-07
    yoga los martes a las 18 => yoga @ 06-11 18:00, 06-18 18:00, …
    pagar la tarjeta los días 10 => pagar la tarjeta @ 06-10, 07-10, …
    recuérdame llamar a Pablo en 2 horas => llamar a Pablo @ 06-05 12:20
    el 12 dentista => dentista @ 06-12 (-)
    el finde limpiar => limpiar @ 06-08/06-10 (-)`,
  )

  splits(
    'reads deadlines',
    spanishTask,
    `
    informe antes del viernes | informe a más tardar el viernes | informe, fecha límite 7 de junio => informe @ due 06-07
    comprar regalos antes de Navidad => comprar regalos @ due 12-25`,
  )

  splits(
    'leaves numbers, names and adjectives to the title',
    spanishTask,
    `
    mesa para 4 el sábado a las 21 => mesa para 4 @ 06-08 21:00
    comprar las 3 entradas => comprar las 3 entradas @ -
    cita a las 17 con 2 clientes => cita con 2 clientes @ 06-05 17:00
    llamar a Julio mañana => llamar a Julio @ 06-06
    cena con Reyes el viernes => cena con Reyes @ 06-07
    leer cada día 10 páginas => leer 10 páginas @ 06-05, 06-06, …
    recoger entrega mañana => recoger entrega @ 06-06
    comprar el diario mañana => comprar el diario @ 06-06
    enviar informe mensual => enviar informe mensual @ - (06-05, 07-05, …)`,
  )

  splits(
    'refuses a likely typo and an impossible date',
    spanishTask,
    `
    fisio el miercloes => UnexpectedInput "miercloes" miércoles
    fisio el 31 de junio => FieldOutOfRange "31 de junio"`,
  )
})
