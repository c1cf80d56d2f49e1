import { SYNONYMS } from './synonyms';

const STOP_WORDS = new Set(
  `a about also am an and any are as at be because been being but by can could did do does doing for
  from get gets getting got had has have having he help here how i if im in into is it its ive just
  me might my of on or our please really seem seems she should so some that the their them then there
  these they this those though to try trying us very want was way we were what whats when whenever
  where whether which while who why will with would you your react js`.split(/\s+/),
);

/** Cuts off common endings, so that `update`, `updates` and `updating` meet. */
function stem(word: string): string {
  return word
    .replace(/(?<=..)ie[sd]$/, 'y')
    .replace(/(?<=..[^su])s$/, '')
    .replace(/(?<=[aeiouy].*)(?<=...)(ing|ed|ion)$/, '')
    .replace(/(?<=...)e$/, '')
    .replace(/(?<=..)([^s])\1$/, '$1');
}

const IDEAS = new Map(
  SYNONYMS.trim()
    .split('\n')
    .map((line) => line.trim().split(' '))
    .flatMap((words) => words.map((word) => [stem(word), `~${words[0]}`] as const)),
);

/** The words of `text` in lower case, with the usual ways to split one word joined up. */
export function toWords(text: string): string[] {
  const joined = text
    .toLowerCase()
    .replace(/['’]s\b/g, '')
    .replace(/n['’]t\b/g, 'nt')
    .replace(/\bre[- ](?=render|fetch|run|load|mount|validat)/g, 're')
    .replace(/\buse (?=(?:effect|state|ref|memo|callback|context|reducer)\b)/g, 'use')
    .replace(/\b(?:two|2) times\b/g, 'twice')
    .replace(/\breact[- ]query\b/g, 'tanstack query')
    .replace(/\bnext\.js\b/g, 'nextjs');
  return joined.match(/[\p{L}\p{N}]{2,}|\d|&&/gu) ?? [];
}

export const isStopWord = (word: string): boolean => STOP_WORDS.has(word);

/** What is indexed: each word's stem and idea, and each pair of neighbours, so that order counts. */
export function toTerms(words: string[]): string[] {
  const stems = words.filter((word) => !isStopWord(word)).map(stem);
  const ideas = stems.map((each) => IDEAS.get(each) ?? each);
  return [
    ...stems,
    ...ideas.filter((idea, index) => idea !== stems[index]),
    ...ideas.slice(1).map((idea, index) => `${ideas[index]} ${idea}`),
  ];
}

/** How much a term of a query counts. A word with synonyms counts mostly through its idea. */
export function weightOf(term: string): number {
  const isPair = term.includes(' ');
  return isPair || IDEAS.has(term) ? 0.25 : 1;
}
