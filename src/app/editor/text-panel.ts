import { defaultKeymap } from "@codemirror/commands";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { type Text as Lines, Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { labelled, make, offer, row, select } from "./dom.js";
import type { Desk, Panel } from "./panel.js";
import { STARTER_NAMES, type Text, textsOf, withStarter } from "./texts.js";

/** Milliseconds after the last key at which a text is checked. */
const PATIENCE = 300;

/** The level, its grammars and the study's rules as text, with each mistake marked where it is. */
export function createTextPanel(desk: Desk): Panel {
  const { bench, attempt } = desk;
  const chosen = select([], () => refresh());
  const starter = select(["", ...STARTER_NAMES], () => attempt(addStarter));
  const problem = make("p", { className: "problem", role: "status" });
  const current = (): Text | undefined => textsOf(desk).get(chosen.value);
  let timer: number | undefined;
  // It has no history of its own, so that there is one undo for everything.
  const pane = new EditorView({
    extensions: [
      lineNumbers(),
      lintGutter(),
      keymap.of(defaultKeymap),
      EditorView.lineWrapping,
      EditorView.theme({}, { dark: true }),
      EditorView.contentAttributes.of({ "aria-label": "Text" }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        const text = current();
        if (text && docChanged && !transactions[0].annotation(Transaction.remote))
          bench.commit(text.written(state.doc.toString()), `typing ${chosen.value}`);
      }),
    ],
  });

  function addStarter(): void {
    const name = starter.value;
    starter.value = "";
    if (!bench.written) throw new Error("Mend the level's text first, or undo.");
    bench.commit(withStarter(bench.project, name));
    chosen.value = name;
    refresh();
  }

  function refresh(): void {
    offer(chosen, [...textsOf(desk).keys()]);
    const insert = pane.state.toText(current()?.read() ?? "");
    if (!insert.eq(pane.state.doc))
      pane.dispatch({
        changes: { from: 0, to: pane.state.doc.length, insert },
        annotations: Transaction.remote.of(true),
      });
    clearTimeout(timer);
    timer = window.setTimeout(check, PATIENCE);
  }

  function check(): void {
    problem.textContent = current()?.problem() ?? "";
    const diagnostics = problem.textContent.split("\n").flatMap((message) => diagnose(pane.state.doc, message));
    pane.dispatch(setDiagnostics(pane.state, diagnostics));
  }

  const choices = row(labelled("Edit", chosen), labelled("Start from", starter));
  return { element: make("section", { className: "texts" }, choices, pane.dom, problem), isWide: true, refresh };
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
