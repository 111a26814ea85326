import { describe, expect, test } from 'vitest';
import { parseCourse } from './course';
import { parseLesson } from './parse-lesson';

const HEAD = '---\ntitle: Why?\nanswer: Because `map` is lazy.\n---\n';
const fence = (info, code = '(inc 1)') => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const quote = (text) => text.replace(/^/gm, '> ');
const parse = (body) => parseLesson('why', HEAD + body).lesson;
const prediction = (choices, info = 'predict=value') =>
  quote(`**Predict.** Well?\n\n${fence(`clojure example p ${info}`)}\n${choices}\n\nAs it adds.`);

describe('a lesson', () => {
  test('has sections with ids, and examples with their set-up and mode', () => {
    const lesson = parse(
      `## The *cause* <!-- #cause -->\n${fence('clojure setup shop', '(def n 1)')}` +
        fence('clojure example sum setup=shop mode=script ends=failed', '(/ n 0)'),
    );
    expect(lesson.sections).toEqual([
      {
        id: 'cause',
        title: [
          { kind: 'text', text: 'The ' },
          { kind: 'emphasis', content: [{ kind: 'text', text: 'cause' }] },
        ],
        blocks: [{ kind: 'example', example: 'sum' }],
      },
    ]);
    expect(lesson.examples).toEqual([
      {
        id: 'sum',
        line: 9,
        ends: 'failed',
        program: { code: '(/ n 0)', setup: '(def n 1)', mode: 'script' },
      },
    ]);
  });

  test('takes the claim of a choice from its text, or from a note', () => {
    const [{ choices }] = parse(
      prediction('- [x] `2`\n- [ ] It hangs <!-- deadlock -->'),
    ).predictions;
    expect(choices.map(({ claim, right }) => [claim, right])).toEqual([
      ['2', true],
      ['deadlock', false],
    ]);
  });

  test('links to a step by what happens in it', () => {
    const [paragraph] = parse(`[here](#sum "output 2")\n\n${fence('clojure example sum')}`).intro;
    expect(paragraph.content[0].target).toEqual({
      kind: 'step',
      example: 'sum',
      mark: { kind: 'output', occurrence: 2 },
    });
  });
});

describe('a malformed lesson names the line and the cause', () => {
  test.each([
    ['Just prose.', /^line 1: .*front matter/],
    ['---\ntitle: Why?\n---\n', /^line 2: "answer" is missing/],
    ['---\ntitle: Why?\nanwser: So.\n---\n', /^line 3: "anwser" is not a known key/],
    ['---\ntitle: Why?\nanswer: `map` is lazy\n---\n', /^line 3: .*Put quotes/],
    ['---\ntitle: Why?\nanswer: So <b>\n---\n', /^line 3: .*HTML/],
    ['---\ntitle: Why?\nanswer: So.\nquestions:\n  cause: Why?\n---\n', /^line 5: "cause" needs/],
    [`${HEAD}\n## No id`, /^line 6: A section needs an id/],
    [`${HEAD}# Title`, /^line 5: Use ##/],
    [`${HEAD}<script>alert(1)</script>`, /^line 5: .*HTML/],
    [`${HEAD}<!-- a --><img src=x><!-- b -->`, /^line 5: .*HTML/],
    [`${HEAD}[a](javascript:alert(1))`, /^line 5: A link leads to/],
    [`${HEAD}![a](https://example.com/a.png)`, /^line 5: .*"image"/],
    [`${HEAD}[a](#nowhere)`, /^line 5: No section or example/],
    [`${HEAD}[a](#nowhere "output")`, /^line 5: No example/],
    [HEAD + fence('clojure exmaple a'), /^line 5: A fence is/],
    [HEAD + fence('clojure example'), /^line 5: The id after/],
    [HEAD + fence('clojure example a mode=fast'), /^line 5: "mode" must be one of: repl, script/],
    [HEAD + fence('clojure example a colour=red'), /^line 5: "colour=red" is not an option/],
    [HEAD + fence('clojure example a setup=shop'), /^line 5: No set-up named "shop"/],
    [HEAD + fence('clojure example a').repeat(2), /^line 8: The id "a" is used twice/],
    [HEAD + prediction('- [ ] 1\n- [ ] 2'), /^line 11: .*exactly one/],
    [HEAD + prediction('- [x] 1\n- 2'), /^line 12: A choice starts with/],
    [HEAD + prediction('- [x] 1\n- [ ] 2', ''), /^line 7: .*needs predict=/],
  ])('%j', (text, message) => {
    expect(() => parseLesson('why', text)).toThrow(message);
  });
});

describe('a course', () => {
  const course = (lessons, body = '') =>
    parseCourse({ path: 'course.yaml', text: `tracks:\n  - title: All\n    lessons: ${lessons}` }, [
      { path: 'one/a.md', text: HEAD + body },
      { path: 'two/b.md', text: HEAD },
    ]);

  test('is in the order of its outline', () => {
    expect(course('[b, a]').tracks[0].lessons.map(({ id }) => id)).toEqual(['b', 'a']);
  });

  test.each([
    ['[a]', '', 'two/b.md:1: Add "b" to a track in course.yaml.'],
    ['[a, b, c]', '', 'course.yaml:3: There is no file c.md.'],
    ['[a, b, a]', '', 'course.yaml:3: "a" is listed twice.'],
    ['[a, b]', '[x](c.md)', 'one/a.md:5: There is no lesson "c".'],
    ['[a, b]', '[x](../two/b.md#gone)', 'one/a.md:5: "b" has nothing with the id "gone".'],
    ['[a, b]', '## Oops', 'one/a.md:5: A section needs an id'],
  ])('names the file at fault: %s %s', (lessons, body, message) => {
    expect(() => course(lessons, body)).toThrow(message);
  });
});
