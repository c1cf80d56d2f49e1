import { useState } from 'react';

const QUESTIONS = [
  {
    question: 'Do you deliver?',
    answer: 'Yes, within five miles.',
  },
  { question: 'Can I collect?', answer: 'Any day before noon.' },
  { question: 'Can I cancel?', answer: 'Until the night before.' },
];

export function Faq() {
  const [isOpen, setIsOpen] = useState(false);

  return (
    <div className="card">
      <h3>Questions</h3>
      {QUESTIONS.map(({ question, answer }) => (
        <div key={question} className="stack">
          <button
            aria-expanded={isOpen}
            onClick={() => setIsOpen(!isOpen)}
          >
            {question}
          </button>
          {isOpen && <p>{answer}</p>}
        </div>
      ))}
    </div>
  );
}
