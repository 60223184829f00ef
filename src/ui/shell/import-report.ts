// Tells the player what became of a game from Simutrans.

import { html } from 'lit-html';
import type { GameInfo } from '../../worker/protocol.ts';
import { openDialog } from '../kit/dialog.ts';
import { toast } from '../kit/toast.ts';

export function showImportReport({ version, remarks }: NonNullable<GameInfo['imported']>): void {
  const title = `Imported from Simutrans ${version}`;
  if (remarks.length === 0) return toast(`${title}. Nothing had to be replaced.`);
  openDialog({
    title,
    widthRem: 36,
    content: ({ close }) => html`
      <p>The game is paused, and your file is unchanged. This is what differs here:</p>
      <ul>
        ${remarks.map((remark) => html`<li>${remark}</li>`)}
      </ul>
      <div class="dialog-actions"><button class="button primary" autofocus @click=${close}>OK</button></div>
    `,
  });
}
