import { closeCompletion } from '@codemirror/autocomplete';
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  keymap,
  ViewPlugin,
  WidgetType,
  type Command,
  type ViewUpdate,
} from '@codemirror/view';
import type { TranscriptEntry } from '../../../trace/transcript';
import { EvaluatorClient } from '../../../worker/client';
import { element } from './element';
import {
  evaluationOf,
  formToEvaluate,
  resultLines,
  type Reach,
  type ResultLine,
} from './evaluation';
import type { Span } from './forms';
import { hostFacet } from './surroundings';

interface Result {
  readonly form: Span;
  readonly lines: readonly ResultLine[];
}

class ResultWidget extends WidgetType {
  constructor(private readonly lines: readonly ResultLine[]) {
    super();
  }

  toDOM(): HTMLElement {
    const lines = this.lines.map(({ kind, text }) =>
      element('samp', { className: `inline-${kind}` }, text),
    );
    return element('div', { className: 'inline-result' }, ...lines);
  }
}

const setResult = StateEffect.define<Result | null>();

const resultField = StateField.define<Result | null>({
  create: () => null,
  update(result, { effects, docChanged }) {
    const set = effects.find((effect) => effect.is(setResult));
    return set ? set.value : docChanged ? null : result;
  },
  provide: (field) =>
    EditorView.decorations.compute([field], (state) => {
      const result = state.field(field);
      if (!result) return Decoration.none;
      const { from, to } = result.form;
      const widget = Decoration.widget({
        widget: new ResultWidget(result.lines),
        block: true,
        side: 1,
      });
      const marks = from < to ? [Decoration.mark({ class: 'evaluated' }).range(from, to)] : [];
      return Decoration.set([...marks, widget.range(state.doc.lineAt(to).to)]);
    }),
});

/** A worker apart from the page's, so that trying a form never ends a run, a search or a REPL. */
const evaluator = new EvaluatorClient();
/** What stands in for the result that the worker is busy with. */
let awaited: Result | null = null;

export function evaluate(reach: Reach): Command {
  return (view) => {
    closeCompletion(view);
    const { state } = view;
    const { main } = state.selection;
    const code = state.doc.toString();
    const form = formToEvaluate(code, main, reach);
    const show = (lines: readonly ResultLine[]): Result => {
      const result = { form: form ?? main, lines };
      const spoken = EditorView.announce.of(lines.map(({ text }) => text).join('\n'));
      view.dispatch({ effects: [setResult.of(result), spoken] });
      return result;
    };
    if (!form) {
      show([{ kind: 'note', text: 'Put the cursor in a form to evaluate it.' }]);
      return true;
    }
    const evaluation = evaluationOf(code, form, state.facet(hostFacet).surroundings());
    const entries: TranscriptEntry[] = [];
    const waiting = (awaited = show([{ kind: 'note', text: 'Evaluating…' }]));
    evaluator.run(
      evaluation.program,
      { trace: false },
      {
        onEntries: (batch) => batch.forEach((entry) => entries.push(entry)),
        onDone({ outcome }) {
          if (awaited === waiting) awaited = null;
          if (view.state.field(resultField) === waiting)
            show(resultLines(evaluation, entries, outcome));
        },
      },
    );
    return true;
  };
}

const dismiss: Command = (view) => {
  if (!view.state.field(resultField)) return false;
  view.dispatch({ effects: setResult.of(null) });
  return true;
};

const stopWhenDismissed = ViewPlugin.define(() => ({
  update({ startState, state }: ViewUpdate) {
    const dismissed = startState.field(resultField, false) === awaited && !state.field(resultField);
    if (awaited && dismissed) evaluator.stop();
  },
}));

export const inlineResult: Extension = [
  resultField,
  stopWhenDismissed,
  keymap.of([{ key: 'Escape', run: dismiss }]),
];
