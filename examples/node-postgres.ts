// node-postgres turns timestamptz into a Date, which drops microseconds. This parser keeps them, with BC and infinity.
import { toISOString } from 'datelect/core'
import { postgres } from 'datelect/postgres'
import pg from 'pg'

// The server writes every field and the offset, so the context never comes into it.
const evaluate = postgres.evaluate({ now: new Date(0) })

pg.types.setTypeParser(pg.types.builtins.TIMESTAMPTZ, (text) => {
  const result = evaluate(text)
  // The driver has no channel for a failed value but an exception.
  if (result._tag === 'Left') throw new Error(result.left.message, { cause: result.left })
  return result.right
})

// Every query's rows now hold these values. Here is what the driver does with three columns of a reply:
const parseColumn = pg.types.getTypeParser(pg.types.builtins.TIMESTAMPTZ)

for (const column of ['2024-06-01 12:00:00.123456+02', '0044-03-15 12:53:28+00:53:28 BC', 'infinity']) {
  const value = parseColumn(column)
  console.log(value._tag === 'Instant' ? toISOString(value) : value)
}
