interface ResultProps {
  winner: string;
  score: string;
}

export function Result({ winner, score }: ResultProps) {
  return (
    <p>
      {winner} won {score}.
    </p>
  );
}
