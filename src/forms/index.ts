/** `datelect/forms`: what works with any dialect. `compare` loads them all, so only the root offers it. */
export type { ContextSource } from './context-source.js'
export { standardSchema, type StandardSchema } from './standard-schema.js'
