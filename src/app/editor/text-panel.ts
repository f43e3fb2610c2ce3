import { defaultKeymap } from "@codemirror/commands";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { type Text as Lines, Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { createElement, labelled, row, select, setOptions } from "./dom.js";
import type { EditorContext, Panel } from "./panel.js";
import { listDocuments, TEMPLATE_NAMES, type TextDocument, withTemplate } from "./text-documents.js";

/** The text is checked for errors this long after the last keystroke. */
const DEBOUNCE_MILLISECONDS = 300;

/**
 * The editor's Text tab: a code editor for the level, its text files and automaton rules. It underlines errors.
 */
export function createTextPanel(context: EditorContext): Panel {
  const { store, tryOrReport } = context;
  const documentSelect = select([], () => refresh());
  const templateSelect = select(["", ...TEMPLATE_NAMES], () => tryOrReport(addTemplate));
  const problem = createElement("p", { className: "problem", role: "status" });
  const currentDocument = (): TextDocument | undefined => listDocuments(context).get(documentSelect.value);
  let timer: number | undefined;
  // CodeMirror's own history is left out, so that the project's undo covers everything.
  const codeEditor = new EditorView({
    extensions: [
      lineNumbers(),
      lintGutter(),
      keymap.of(defaultKeymap),
      EditorView.lineWrapping,
      EditorView.theme({}, { dark: true }),
      EditorView.contentAttributes.of({ "aria-label": "Text" }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        const text = currentDocument();
        if (text && docChanged && !transactions[0].annotation(Transaction.remote))
          store.commit(text.withText(state.doc.toString()), `typing ${documentSelect.value}`);
      }),
    ],
  });

  function addTemplate(): void {
    const name = templateSelect.value;
    templateSelect.value = "";
    if (!store.levelJson) throw new Error("Mend the level's text first, or undo.");
    store.commit(withTemplate(store.project, name));
    documentSelect.value = name;
    refresh();
  }

  function refresh(): void {
    setOptions(documentSelect, [...listDocuments(context).keys()]);
    const insert = codeEditor.state.toText(currentDocument()?.read() ?? "");
    if (!insert.eq(codeEditor.state.doc))
      codeEditor.dispatch({
        changes: { from: 0, to: codeEditor.state.doc.length, insert },
        annotations: Transaction.remote.of(true),
      });
    clearTimeout(timer);
    timer = window.setTimeout(check, DEBOUNCE_MILLISECONDS);
  }

  function check(): void {
    problem.textContent = currentDocument()?.problem() ?? "";
    const diagnostics = problem.textContent.split("\n").flatMap((message) => diagnose(codeEditor.state.doc, message));
    codeEditor.dispatch(setDiagnostics(codeEditor.state, diagnostics));
  }

  const choices = row(labelled("Edit", documentSelect), labelled("Start from", templateSelect));
  return {
    element: createElement("section", { className: "text-panel" }, choices, codeEditor.dom, problem),
    isWide: true,
    refresh,
  };
}

/** Underlines the word at the line and column that a message gives. */
function diagnose(lines: Lines, message: string): Diagnostic[] {
  const [, number, column = "1"] = /line (\d+)(?:, column (\d+))?/i.exec(message) ?? [];
  if (!number) return [];
  const line = lines.line(Math.max(1, Math.min(lines.lines, Number(number))));
  const from = Math.min(line.to, line.from + Number(column) - 1);
  const word = /^("[^"]*"|\w+|.?)/.exec(lines.sliceString(from, line.to))?.[0] ?? "";
  return [{ from, to: from + word.length, severity: "error", message }];
}
