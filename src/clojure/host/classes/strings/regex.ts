import { Matcher } from '../../../data/matcher';
import { Pattern } from '../../../data/pattern';
import { StringBuilder } from '../../../data/string-builder';
import { asString, cast, illegalArgument, indexOutOfBounds } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { toIndex } from '../../../numbers/arithmetic';
import { stringArray } from '../../../text/arrays';
import { Flag } from '../../../text/regex/cursor';
import { expand, quoteReplacement, replaceMatches } from '../../../text/regex/replacement';
import { asText } from '../../../text/strings';
import { classTable, type ClassSpec } from '../../class-table';

function compile(source: Value, written: Value): Pattern {
  const flags = toIndex(written);
  if (flags < 0 || flags >= 2 * Flag.UNICODE_CHARACTER_CLASS)
    throw illegalArgument(`Unknown flag 0x${(flags >>> 0).toString(16)}`);
  const implied = flags & Flag.UNICODE_CHARACTER_CLASS ? Flag.UNICODE_CASE : 0;
  return new Pattern(asString(source), flags | implied);
}

const PATTERN: ClassSpec<Pattern> = {
  fields: Object.fromEntries(Object.entries(Flag).map(([name, bit]) => [name, () => bit])),
  statics: {
    compile: [(source) => compile(source, 0), compile],
    matches: (source, text) => compile(source, 0).match(asText(text), 0, 'whole') !== null,
    quote: (text) => `\\Q${asString(text).replaceAll('\\E', '\\E\\\\E\\Q')}\\E`,
  },
  methods: {
    pattern: (self) => self.source,
    flags: (self) => self.translation.flags,
    matcher: (self, text) => new Matcher(self, asText(text)),
    split: [
      (self, text) => stringArray(self.split(asText(text))),
      (self, text, limit) => stringArray(self.split(asText(text), toIndex(limit))),
    ],
  },
};

/** A group is given by its number or its name. */
function groupNumber(self: Matcher, group: Value): number {
  if (typeof group !== 'string') return toIndex(group);
  self.matchWith(0);
  const number = self.pattern.translation.names.get(group);
  if (number === undefined) throw illegalArgument(`No group with name <${group}>`);
  return number;
}

const edge = (side: 0 | 1) => [
  (self: Matcher) => self.edge(0, side),
  (self: Matcher, group: Value) => self.edge(groupNumber(self, group), side),
];

const replacing = (which: 'all' | 'first') => (self: Matcher, template: Value) =>
  replaceMatches(self.reset().text, self.pattern, asString(template), which);

const asBuilder = (value: Value): StringBuilder =>
  cast(value, StringBuilder, 'java.lang.StringBuilder');

const MATCHER: ClassSpec<Matcher> = {
  statics: { quoteReplacement: (text) => quoteReplacement(asString(text)) },
  methods: {
    pattern: (self) => self.pattern,
    find: [
      (self) => self.find(),
      (self, start) => {
        const from = toIndex(start);
        if (from < 0 || from > self.text.length) throw indexOutOfBounds('Illegal start index');
        return self.reset().search(from, 'anywhere');
      },
    ],
    matches: (self) => self.search(0, 'whole'),
    lookingAt: (self) => self.search(0, 'here'),
    group: [(self) => self.nth(0), (self, group) => self.nth(groupNumber(self, group))],
    groupCount: (self) => self.groupCount,
    start: edge(0),
    end: edge(1),
    reset: [
      (self) => self.reset(),
      (self, text) => {
        self.text = asText(text);
        return self.reset();
      },
    ],
    region(self, start, end) {
      const [from, to] = [toIndex(start), toIndex(end)];
      if (from < 0 || from > self.text.length) throw indexOutOfBounds('start');
      if (to < 0 || to > self.text.length) throw indexOutOfBounds('end');
      if (from > to) throw indexOutOfBounds('start > end');
      return self.reset(from, to);
    },
    regionStart: (self) => self.regionStart,
    regionEnd: (self) => self.regionStart + self.region.length,
    toMatchResult: (self) => Object.assign(new Matcher(self.pattern, self.text), self),
    replaceAll: replacing('all'),
    replaceFirst: replacing('first'),
    appendReplacement(self, builder, template) {
      const text = expand(
        asString(template),
        self.pattern,
        self.matchWith(0, 'No match available'),
      );
      asBuilder(builder).text += self.text.slice(self.appended, self.edge(0, 0)) + text;
      self.appended = self.edge(0, 1);
      return self;
    },
    appendTail(self, builder) {
      asBuilder(builder).text += self.text.slice(self.appended);
      return builder;
    },
  },
};

export const REGEX_CLASSES = classTable({
  'java.util.regex.Pattern': PATTERN,
  'java.util.regex.Matcher': MATCHER,
});
