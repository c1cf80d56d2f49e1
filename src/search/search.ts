import MiniSearch, { type SearchResult } from 'minisearch';
import type { DemoText, LessonText } from './lesson-text';
import { findReactError } from './react-errors';
import { createSpeller } from './spelling';
import { stripNoise } from './strip-noise';
import { SYNONYM_WORDS, toTerms, toWords } from './words';

export interface Result {
  lesson: LessonText;
  demo: DemoText;
  /** The symptom or error that matched best, if one did. */
  match?: string;
}

/** One symptom, error, claim or paragraph. */
interface Passage {
  lesson: LessonText;
  demo?: DemoText;
  kind: keyof typeof WEIGHTS;
  text: string;
  words: string[];
}

/** Characters. The rest of a longer query is not read. */
export const QUERY_LIMIT = 10_000;
const WORD_LIMIT = 60;
const RESULT_LIMIT = 8;
/** A result is dropped when it scores less than this share of the best. */
const CUT_OFF = 0.25;
const PAIR_WEIGHT = 0.5;
const WEIGHTS = { title: 1.2, symptom: 1, error: 1, claim: 0.8, prose: 0.5 };

function passagesOf(lesson: LessonText): Passage[] {
  const of = (kind: Passage['kind'], texts: string[], demo?: DemoText): Passage[] =>
    texts.map((text) => ({ lesson, demo, kind, text, words: toWords(stripNoise(text)) }));
  return [
    ...of('title', [lesson.title]),
    ...of('prose', [lesson.answer, ...lesson.prose.split('\n')]),
    ...lesson.demos.flatMap((demo) => [
      ...of('symptom', demo.symptoms, demo),
      ...of('error', demo.errors, demo),
      ...of('claim', [demo.name, ...Object.values(demo.myth ?? {})], demo),
      ...of('prose', [demo.prose], demo),
    ]),
  ];
}

/** Indexes each group of passages as one document, with a field for each kind. */
function createIndex(groups: Passage[][]): (terms: string[]) => SearchResult[] {
  const index = new MiniSearch({
    fields: Object.keys(WEIGHTS),
    tokenize: (terms) => terms.split('|'),
    searchOptions: { boost: WEIGHTS, boostTerm: (term) => (term.includes(' ') ? PAIR_WEIGHT : 1) },
  });
  for (const [id, group] of groups.entries()) {
    const fields = [...Map.groupBy(group, ({ kind }) => kind)].map(([kind, passages]) => [
      kind,
      passages.flatMap(({ words }) => toTerms(words)).join('|'),
    ]);
    index.add({ id, ...Object.fromEntries(fields) });
  }
  return (terms) => {
    const hits = index.search(terms.join('|'));
    const best = hits[0]?.score ?? 1;
    return hits.map((hit) => ({ ...hit, score: hit.score / best }));
  };
}

/** Returns a search that gives the best lessons for a query, each with its best demo. */
export function createSearch(lessons: LessonText[]): (query: string) => Result[] {
  const byLesson = lessons.map(passagesOf);
  const passages = byLesson.flat();
  const mend = createSpeller([...SYNONYM_WORDS, ...passages.flatMap(({ words }) => words)]);
  // One passage matches a pasted error. A story in the reader's words is spread over a lesson.
  const searchPassages = createIndex(passages.map((passage) => [passage]));
  const searchLessons = createIndex(byLesson);

  function termsOf(query: string): string[] {
    const message = `${findReactError(query)?.message ?? ''} ${stripNoise(query)}`;
    const found = toWords(message);
    const words = (found.length > 0 ? found : toWords(query)).slice(0, WORD_LIMIT);
    const mended = words.map((word, index) => mend(word, index === words.length - 1));
    return [...new Set(toTerms(mended))];
  }

  return (query) => {
    const terms = termsOf(query.slice(0, QUERY_LIMIT));
    const hits = searchPassages(terms).map(({ id, score }) => ({ ...passages[id]!, score }));
    const hitsOf = Map.groupBy(hits, ({ lesson }) => lesson);
    const ranked = searchLessons(terms)
      .map(({ id, score }) => {
        const lesson = lessons[id]!;
        const own = hitsOf.get(lesson) ?? [];
        return { lesson, own, score: score + (own[0]?.score ?? 0) };
      })
      .toSorted((a, b) => b.score - a.score);

    return ranked
      .filter(({ score }) => score >= CUT_OFF * ranked[0]!.score)
      .slice(0, RESULT_LIMIT)
      .map(({ lesson, own }) => {
        const demo = own.find((hit) => hit.demo)?.demo ?? lesson.demos[0]!;
        const match = own.find((hit) => hit.demo === demo && /symptom|error/.test(hit.kind));
        return { lesson, demo, match: match?.text };
      });
  };
}
