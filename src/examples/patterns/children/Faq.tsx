import { Question } from './Question';

export function Faq() {
  return (
    <>
      <Question title="Do you deliver?">
        <p>Yes, by bicycle.</p>
      </Question>
      {/* The same thing, written as an ordinary prop. */}
      <Question
        title="Can I freeze it?"
        children={<p>Yes, for a month.</p>}
      />
    </>
  );
}
