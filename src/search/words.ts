const STOP_WORDS = new Set(
  `a about also am an and any are as at be because been being but by can could did do does doing for
  from get gets getting got had has have having he help here how i if im in into is it its ive just
  me might my of on or our please really seem seems she should so some that the their them then there
  these they this those though to try trying us very want was way we were what whats when whenever
  where whether which while who why will with would you your react js`.split(/\s+/),
);

/** Words that mean the same to someone with a bug. Each counts as the first of its line. */
const SYNONYMS = `
  not no never cannot cant dont doesnt didnt isnt arent wont wasnt hasnt couldnt nothing
  twice double doubled duplicate duplicated
  old stale outdated previous
  show display appear visible
  disappear vanish gone
  lose lost loses losing
  clear wipe erase
  remove delete
  slow lag laggy sluggish janky stutter
  freeze frozen froze hang
  infinite endless endlessly forever nonstop
  flicker flash blink
  reload refresh
  run ran fire trigger execute
  input textbox field
  letter character char keystroke keypress
  modal dialog popup popover
  spinner skeleton
  wrong incorrect
  every each
  child children
  send sent
  build built
  throw thrown threw
  keep kept
  url address
  api backend endpoint
  param parameter
  dependency dep deps
  memo memoize memoise memoized memoised memoization
  immediately instantly
  development dev
  production prod
  colour color
  sanitise sanitize
  next nextjs`;

/** Cuts off common endings, so that `update`, `updates` and `updating` meet. */
function stem(word: string): string {
  return word
    .replace(/(?<=..)ie[sd]$/, 'y')
    .replace(/(?<=..[^su])s$/, '')
    .replace(/(?<=[aeiouy].*)(?<=...)(ing|ed|ion)$/, '')
    .replace(/(?<=...)e$/, '')
    .replace(/(?<=..)([^s])\1$/, '$1');
}

const CANONICAL = new Map(
  SYNONYMS.trim()
    .split('\n')
    .map((line) => line.trim().split(' '))
    .flatMap((words) => words.map((word) => [stem(word), stem(words[0] ?? word)] as const)),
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
    .replace(/\bnext\.js\b/g, 'nextjs');
  return joined.match(/[\p{L}\p{N}]{2,}|\d|&&/gu) ?? [];
}

export const isStopWord = (word: string): boolean => STOP_WORDS.has(word);

/** What is indexed: each word's stem, then each pair of neighbours, so that word order counts. */
export function toTerms(words: string[]): string[] {
  const stems = words
    .filter((word) => !isStopWord(word))
    .map(stem)
    .map((each) => CANONICAL.get(each) ?? each);
  return [...stems, ...stems.slice(1).map((each, index) => `${stems[index]} ${each}`)];
}

export const SYNONYM_WORDS = toWords(SYNONYMS);
