import {
  CLIENT,
  INCREMENTAL,
  PER_REQUEST,
  STATIC,
  type Strategy,
} from './strategies';

export interface Question {
  text: string;
  /** Each answer leads to another question, or to a strategy. */
  answers: Record<string, Question | Strategy>;
}

const IN_THE_HTML: Question = {
  text: 'Must it be in the HTML, for crawlers or the first paint?',
  answers: {
    'It must be in the HTML': PER_REQUEST,
    'It can load a moment later': CLIENT,
  },
};

const HOW_FRESH: Question = {
  text: 'How fresh must it be?',
  answers: {
    'It changes only when we deploy': STATIC,
    'It may be a little out of date': INCREMENTAL,
    'It must be right on every load': IN_THE_HTML,
    'It must update while the page is open': CLIENT,
  },
};

const FIRST: Question = {
  text: 'Who sees this data?',
  answers: {
    'Everyone sees the same': HOW_FRESH,
    'Each visitor sees their own': IN_THE_HTML,
  },
};

/** The questions that `chosen` leads through, and where it ends. */
export function follow(chosen: string[]): {
  questions: Question[];
  strategy?: Strategy;
} {
  const questions: Question[] = [];
  let next: Question | Strategy | undefined = FIRST;
  while (next && 'answers' in next) {
    const answer: string = chosen[questions.length] ?? '';
    questions.push(next);
    next = next.answers[answer];
  }
  return { questions, strategy: next };
}
