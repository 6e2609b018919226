// Teaches the editor the kernel's cells: Scheme, with magics, λ, arrows and the bars of rules.
import { LanguageSupport, StreamLanguage } from '@codemirror/language';
import { IEditorLanguageRegistry } from '@jupyterlab/codemirror';

const ENDINGS = ['scm', 'rkt', 'lc', 'l1', 'l2', 'l3', 'l4', 'l5', 'l6', 'l7'];

/** Forms whose body is indented by two, and not under the first operand. */
const BLOCKS = /^(define.*|lambda|λ|let.*|begin|when|unless|case|do|match|[Ll][1-7])$/;
const KEYWORDS = /^(if|cond|else|and|or|quote|set!|require|provide)$/;
const ARROW = /^(-->[*b]?|→[βηᵦ]?\*?|↠|=?=>|⇒|⇓|->|\|-|⊢|::=|≡|=[a-zβ*~]+(:[swh])?>?)(?=[\s([]|$)/;
const WORD = /^[^\s()[\]{}"';`,λ\\]+/;

function inString(stream, state) {
  stream.match(/^(\\.|[^"\\])*/);
  state.inString = !stream.eat('"');
  if (state.inString) stream.skipToEnd();
  return 'string';
}

function inComment(stream, state) {
  while (state.comments > 0 && !stream.eol()) {
    if (stream.match('|#')) state.comments--;
    else if (stream.match('#|')) state.comments++;
    else stream.next();
  }
  return 'comment';
}

/** The first operand, if it is on the operator's line, is what later ones line up with. */
function noteItem(stream, state, word) {
  const list = state.lists.at(-1);
  if (!list) return;
  if (list.items === 0 && BLOCKS.test(word)) Object.assign(list, { indent: list.indent + 1, isSettled: true });
  else if (list.items === 0 && !word) list.isSettled = true;
  else if (list.items === 1 && !list.isSettled && stream.column() > stream.indentation()) list.indent = stream.column();
  list.items++;
}

function styleOf(word) {
  if (BLOCKS.test(word) || KEYWORDS.test(word)) return 'keyword';
  if (/^[+-]?\.?\d[\d./e+-]*$/.test(word)) return 'number';
  return word.startsWith('#') ? 'atom' : 'variableName';
}

function atLineStart(stream) {
  if (stream.match(/^%%?[\w-]+/) || stream.match(/^#lang .*/)) return 'keyword';
  return stream.match(/^[-─—]{3,}(?![->])/) ? 'operator' : undefined;
}

function token(stream, state) {
  if (state.inString) return inString(stream, state);
  if (state.comments > 0) return inComment(stream, state);
  if (stream.eatSpace()) return null;
  const special = stream.column() === stream.indentation() && atLineStart(stream);
  if (special) return special;
  if (stream.match(/^(;|--\s).*/)) return 'comment';
  if (stream.match('#|')) {
    state.comments = 1;
    return inComment(stream, state);
  }
  if (stream.match(/^[)\]]/)) {
    state.lists.pop();
    return 'bracket';
  }
  const word = stream.match(/^[λ\\]/, false) ? 'λ' : stream.match(WORD, false)?.[0] ?? '';
  if (!state.isQuoted) noteItem(stream, state, word);
  const { isQuoted } = state;
  state.isQuoted = Boolean(stream.match(/^(['`]|,@?)/));
  if (state.isQuoted) return 'atom';
  if (stream.match(/^[([]/)) {
    state.lists.push({ indent: stream.column() + 1, items: 0, isSettled: isQuoted });
    return 'bracket';
  }
  if (stream.eat('"')) return inString(stream, state);
  if (stream.match(ARROW)) return 'operator';
  if (!stream.match(WORD)) stream.next();
  return isQuoted ? 'atom' : styleOf(word);
}

const language = StreamLanguage.define({
  name: 'scheme',
  startState: () => ({ lists: [], comments: 0, inString: false, isQuoted: false }),
  copyState: (state) => ({ ...state, lists: state.lists.map((list) => ({ ...list })) }),
  token,
  indent: (state) => (state.inString ? 0 : state.lists.at(-1)?.indent ?? 0),
  languageData: { commentTokens: { line: ';' }, closeBrackets: { brackets: ['(', '[', '"'] } },
});

export default {
  id: 'lkernel:editor',
  autoStart: true,
  requires: [IEditorLanguageRegistry],
  activate(app, languages) {
    // The kernel names the same mode as on a JVM, so that a notebook's metadata is the same.
    Object.assign(languages.findByName('scheme'), { support: new LanguageSupport(language), extensions: ENDINGS });
  },
};
