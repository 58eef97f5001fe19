import { agreement } from './agreement.js'
import { installedPostgres } from './postgres.js'

export const checks = {
  postgres: agreement({ dialect: 'postgres', engine: installedPostgres('timestamptz') }),
}
