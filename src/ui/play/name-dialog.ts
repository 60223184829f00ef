// Asks for the name of something new.

import { html } from 'lit-html';
import { openDialog } from '../kit/dialog.ts';

const LONGEST_NAME = 80;

/** Null if the player thinks better of it. `action` is the verb on the button. */
export async function askName(title: string, action: string): Promise<string | null> {
  let name: string | null = null;
  await openDialog({
    title,
    plain: true,
    content({ close }) {
      const submit = (event: SubmitEvent): void => {
        event.preventDefault();
        name = String(new FormData(event.target as HTMLFormElement).get('name')).trim();
        close();
      };
      return html`<form class="name-form" @submit=${submit}>
        <input
          name="name"
          aria-label="Name"
          placeholder="Name"
          autocomplete="off"
          autofocus
          required
          pattern=".*\\S.*"
          maxlength=${LONGEST_NAME}
        />
        <div class="dialog-actions">
          <button class="button" type="button" @click=${close}>Cancel</button>
          <button class="button primary">${action}</button>
        </div>
      </form>`;
    },
  }).closed;
  return name;
}
