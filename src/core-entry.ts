/** `datelect/core`. It offers `standardSchema` too, which the core itself may not import. */
export * from './core/index.js'
export type { ContextSource } from './forms/context-source.js'
export { standardSchema, type StandardSchema } from './forms/standard-schema.js'
