/** Longer than the gap between two keys of someone who types steadily. */
const PAUSE_MS = 300

/** A function that runs `action` once, when it has not been called for a while. */
export function afterPause(action: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined
  return () => {
    clearTimeout(timer)
    timer = setTimeout(action, PAUSE_MS)
  }
}
