import { useId, useState } from 'react';
import { Advice } from './Advice';
import { follow } from './questions';

export function Questionnaire() {
  const id = useId();
  const [chosen, setChosen] = useState<string[]>([]);
  const { questions, strategy } = follow(chosen);

  // Later answers were to questions that may no longer apply.
  function choose(position: number, answer: string) {
    setChosen([...chosen.slice(0, position), answer]);
  }

  return (
    <div className="stack">
      {questions.map(({ text, answers }, position) => (
        <fieldset key={text}>
          <legend>{text}</legend>
          {Object.keys(answers).map((answer) => (
            <label key={answer}>
              <input
                type="radio"
                name={id + text}
                checked={chosen[position] === answer}
                onChange={() => choose(position, answer)}
              />
              {answer}
            </label>
          ))}
        </fieldset>
      ))}
      <div role="status">
        {strategy && <Advice strategy={strategy} />}
      </div>
    </div>
  );
}
