import { useState } from 'react';

interface MinLength {
  isLongEnough: boolean;
  check: (text: string) => void;
}

function useMinLength(minimum: number): MinLength {
  const [length, setLength] = useState(0);
  const isLongEnough = length >= minimum;

  function check(text: string) {
    setLength(text.length);
  }

  return { isLongEnough, check };
}

export function SignUp() {
  const { isLongEnough, check } = useMinLength(4);

  return (
    <div className="card">
      <label>
        Username (4 or more characters)
        <input
          onChange={(event) => check(event.target.value.trim())}
        />
      </label>
      <Verdict isValid={isLongEnough} />
    </div>
  );
}

function Verdict({ isValid }: { isValid: boolean }) {
  return <p>{isValid ? 'Long enough' : 'Too short'}</p>;
}
