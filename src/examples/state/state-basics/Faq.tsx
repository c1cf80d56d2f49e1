import { useState } from 'react';

const QUESTIONS = [
  {
    question: 'Do you deliver?',
    answer: 'Yes, within five miles.',
  },
  { question: 'Can I collect?', answer: 'Any day before noon.' },
  { question: 'Can I cancel?', answer: 'Until the night before.' },
];

interface QuestionProps {
  question: string;
  answer: string;
}

function Question({ question, answer }: QuestionProps) {
  const [isOpen, setIsOpen] = useState(false);

  return (
    <div className="stack">
      <button
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
      >
        {question}
      </button>
      {isOpen && <p>{answer}</p>}
    </div>
  );
}

export function Faq() {
  return (
    <div className="card">
      <h3>Questions</h3>
      {QUESTIONS.map((each) => (
        <Question key={each.question} {...each} />
      ))}
    </div>
  );
}
