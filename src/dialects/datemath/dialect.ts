import { defineDialect, oneOf, type Dialect, type Instant } from '../../core/index.js'
import type { DatemathExpression, DatemathOptions } from './expression.js'
import { grammar } from './grammar.js'
import { print } from './print.js'
import { reduce, WEEK_STARTS } from './reduce.js'

/** The date math of Elasticsearch, Kibana and Grafana: "now-7d/d". */
export const datemath: Dialect<DatemathExpression, Instant, DatemathOptions> = defineDialect({
  tags: ['Datemath'],
  options: {
    roundUp: oneOf(true, false),
    weekStart: {
      ...oneOf(...WEEK_STARTS, 0, 1, 2, 3, 4, 5, 6, 7),
      expected: 'a day such as monday, or a number from 0 to 7',
    },
    fiscalYearStart: { ...oneOf(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12), expected: 'a month from 1 to 12' },
  },
  grammar: () => grammar,
  reduce,
  print,
})
