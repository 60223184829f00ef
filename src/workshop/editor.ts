// The dat editor: CodeMirror, following the file on disk and marking findings on their lines.

import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { messageOf } from '../base/errors.ts';
import { splitLines } from '../base/text.ts';
import { toast } from '../ui/kit/toast.ts';
import type { Contents } from './contents.ts';
import type { State } from './state.ts';
import type { Workspace } from './workspace.ts';

const DAT_LANGUAGE = StreamLanguage.define({
  token(stream) {
    if (stream.sol() && stream.match(/^[#\s-].*/)) return 'comment';
    if (stream.sol() && stream.match(/^[^=]+(?==)/)) return 'propertyName';
    stream.skipToEnd();
    return null;
  },
});

const COLOURS = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--text-muted)', fontStyle: 'italic' },
  { tag: tags.propertyName, color: 'var(--accent)' },
]);

export class DatEditor {
  private readonly view = new EditorView();
  private open: { workspace: Workspace; file: string; lineEnd: string } | null = null;
  private seen: { contents: Contents; place: State['place'] } | null = null;

  get element(): HTMLElement {
    return this.view.dom;
  }

  /** Catches up with the workspace and the place. */
  async follow(workspace: Workspace, contents: Contents, place: NonNullable<State['place']>): Promise<void> {
    if (this.seen?.contents === contents && this.seen.place === place) return;
    const hasMoved = this.seen?.place !== place;
    const seen = (this.seen = { contents, place });
    const { file, line } = place;
    const read = await workspace.textOf(file).catch(() => null);
    if (this.seen.place !== place || read === null) return;
    // Typing may have begun while the file was being read.
    const text = workspace.edits.get(file)?.text ?? read;
    const doc = splitLines(text).join('\n');
    const { view } = this;
    const isOpen = this.open?.workspace === workspace && this.open.file === file;
    const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
    // Without an open file, the change below is not taken for an edit.
    this.open = null;
    if (!isOpen) view.setState(EditorState.create({ doc, extensions: this.extensions(file) }));
    else if (this.seen === seen && doc !== view.state.doc.toString()) {
      const anchor = Math.min(view.state.selection.main.head, doc.length);
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: doc }, selection: { anchor } });
    }
    this.open = { workspace, file, lineEnd };
    view.dispatch(setDiagnostics(view.state, this.diagnostics(this.seen.contents, file)));
    if (!hasMoved) return;
    const { from } = view.state.doc.line(Math.max(1, Math.min(line, view.state.doc.lines)));
    view.dispatch({
      selection: { anchor: from },
      effects: EditorView.scrollIntoView(from, { y: 'start', yMargin: 60 }),
    });
  }

  /** Empty unless that file is open. */
  lineText(file: string, line: number): string {
    const { doc } = this.view.state;
    return this.open?.file === file && line >= 1 && line <= doc.lines ? doc.line(line).text : '';
  }

  replaceLine(line: number, insert: string): void {
    const { from, to } = this.view.state.doc.line(line);
    this.view.dispatch({ changes: { from, to, insert }, selection: { anchor: from }, scrollIntoView: true });
  }

  save(): void {
    const { workspace, file } = this.open ?? {};
    if (!workspace || !file) return;
    workspace
      .save(file)
      .catch((error: unknown) => toast(`${file} was not saved: ${messageOf(error)}`, 'error'));
  }

  private diagnostics({ findings }: Contents, file: string): Diagnostic[] {
    const { doc } = this.view.state;
    return findings
      .filter((found) => found.file === file && found.line <= doc.lines)
      .map(({ line, severity, message }) => {
        const { from, to } = doc.line(Math.max(1, line));
        return { from, to, severity, message };
      });
  }

  private extensions(file: string): Extension {
    const save = (): boolean => {
      this.save();
      return true;
    };
    return [
      lineNumbers(),
      lintGutter(),
      history(),
      highlightActiveLine(),
      keymap.of([{ key: 'Mod-s', run: save }, ...defaultKeymap, ...historyKeymap]),
      DAT_LANGUAGE,
      syntaxHighlighting(COLOURS),
      EditorView.contentAttributes.of({ 'aria-label': `Text of ${file}` }),
      EditorView.updateListener.of(({ docChanged, state: { doc } }) => {
        const { open } = this;
        if (docChanged && open) open.workspace.edit(open.file, doc.sliceString(0, doc.length, open.lineEnd));
      }),
    ];
  }
}

export const editor = new DatEditor();
