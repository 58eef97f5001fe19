// A form with the field in it.
import { StrictMode, useState, type SubmitEvent } from 'react'
import { createRoot } from 'react-dom/client'
import { DateField } from './date-field.js'

function TaskForm() {
  const [sent, setSent] = useState('')

  function onSubmit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    setSent(JSON.stringify(Object.fromEntries(new FormData(event.currentTarget))))
  }

  return (
    <form onSubmit={onSubmit}>
      <DateField label="Due" name="due" />
      <DateField label="Reminder" name="reminder" optional />
      <button>Save</button>
      <pre>{sent}</pre>
    </form>
  )
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <TaskForm />
  </StrictMode>,
)
