import { PureComponent, useState } from 'react';

interface ScoreProps {
  team: string;
  goals: number;
}

class Score extends PureComponent<ScoreProps> {
  override render() {
    return (
      <p>
        {this.props.team}: {this.props.goals}
      </p>
    );
  }
}

export function Scoreboard() {
  const [goals, setGoals] = useState(0);

  return (
    <div className="card">
      <Score key="home" team="Rovers" goals={goals} />
      <Score key="away" team="United" goals={0} />
      <button onClick={() => setGoals(goals + 1)}>
        Rovers score
      </button>
    </div>
  );
}
